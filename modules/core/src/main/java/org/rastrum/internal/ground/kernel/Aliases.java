package org.rastrum.internal.ground.kernel;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the JIT compiler from inlining kernels into their callers, which does harm twice. A shader with its scalar
 * kernels inlined takes C2 seconds to compile. And C2 stops inlining eagerly once a method has grown to 18,000 nodes:
 * on JDK 17 a vector kernel that straddles that point has its vectors allocated, and where the point falls differs from
 * one JVM start to the next.
 *
 * <p>Library code has no "do not inline" annotation, but C2 leaves alone a call that has seen three or more classes
 * about equally often. So each twin is handed out as four empty subclasses in turn. They share one compiled copy of
 * each kernel, which is also the copy that the warm-up has checked.
 */
final class Aliases {
    static final int COUNT = 4;

    private static final int JAVA_17 = 61;
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int NAME_AND_TYPE = 12;
    private static final int PUBLIC = 1;

    /** aload_0, invokespecial #9, return. */
    private static final byte[] CALL_SUPER = {0x2A, (byte) 0xB7, 0, 9, (byte) 0xB1};

    private Aliases() {}

    /** Returns instances of {@link #COUNT} different empty subclasses of {@code twin}. */
    static <K> List<K> of(Class<?> twin, Class<K> type) {
        try {
            MethodHandles.Lookup inPackage = MethodHandles.privateLookupIn(twin, MethodHandles.lookup());
            byte[] subclass = emptySubclass(twin.getName().replace('.', '/'));
            List<K> aliases = new ArrayList<>();
            for (int i = 0; i < COUNT; i++) {
                Class<?> alias = inPackage.defineHiddenClass(subclass, true).lookupClass();
                aliases.add(type.cast(alias.getConstructor().newInstance()));
            }
            return List.copyOf(aliases);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load " + twin.getName(), e);
        }
    }

    /** Returns the class file of {@code public class ParentAlias extends Parent {}}. */
    private static byte[] emptySubclass(String parent) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(0xCAFEBABE);
        shorts(out, 0, JAVA_17, 10);
        for (String text : List.of(parent.concat("Alias"), parent, "<init>", "()V", "Code")) { // constants 1 to 5
            out.writeByte(UTF8);
            out.writeUTF(text);
        }
        constant(out, CLASS, 1); // 6
        constant(out, CLASS, 2); // 7
        constant(out, NAME_AND_TYPE, 3, 4); // 8
        constant(out, METHOD, 7, 8); // 9
        shorts(out, PUBLIC, 6, 7, 0, 0, 1); // this, super, no interfaces, no fields, one method
        shorts(out, PUBLIC, 3, 4, 1, 5); // the constructor, with one attribute: its code
        out.writeInt(12 + CALL_SUPER.length);
        shorts(out, 1, 1); // stack and locals
        out.writeInt(CALL_SUPER.length);
        out.write(CALL_SUPER);
        shorts(out, 0, 0, 0); // no handlers, and no attributes of the code or the class
        return bytes.toByteArray();
    }

    private static void constant(DataOutputStream out, int tag, int... references) throws IOException {
        out.writeByte(tag);
        shorts(out, references);
    }

    private static void shorts(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeShort(value);
        }
    }
}
