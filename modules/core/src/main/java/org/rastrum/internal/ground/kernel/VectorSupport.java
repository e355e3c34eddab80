package org.rastrum.internal.ground.kernel;

import java.util.Optional;
import java.util.function.IntSupplier;

/** Decides whether this JVM can run the vector kernels at speed, and loads them. */
public final class VectorSupport {
    private static final Optional<Module> INCUBATOR = findIncubator();

    private VectorSupport() {}

    /** Returns why the vector kernels cannot run here, or nothing if they can. The first call loads many classes. */
    public static Optional<String> obstacle() {
        return Probe.OBSTACLE;
    }

    /** By class, not in the boot layer: a launcher may have loaded the module after start-up. */
    private static Optional<Module> findIncubator() {
        try {
            return Optional.of(
                    Class.forName("jdk.incubator.vector.Vector", false, null).getModule());
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** Lets this module link against the incubator module, which its descriptor does not name. */
    static void readIncubator() {
        INCUBATOR.ifPresent(VectorSupport.class.getModule()::addReads);
    }

    /** Finds a class that uses the incubator module. That works without the module, as long as it is not used. */
    static Class<?> find(String className) {
        try {
            return Class.forName(className, false, VectorSupport.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("cannot load " + className, e);
        }
    }

    /** Returns the lanes of a vector of floats. Ask only if there is no {@link #obstacle}. */
    public static int lanes() {
        readIncubator();
        try {
            Class<?> shape = find(VectorSupport.class.getPackageName() + ".VectorShape");
            return ((IntSupplier) shape.getConstructor().newInstance()).getAsInt();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read the vector shape", e);
        }
    }

    /** A holder class, so that a render on the scalar kernels never pays for the probe. */
    private static final class Probe {
        static final Optional<String> OBSTACLE = find();

        private static Optional<String> find() {
            if (INCUBATOR.isEmpty()) {
                return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
            }
            if (!System.getProperty("java.vm.name", "").contains("Server VM")
                    || System.getProperty("java.vm.info", "").contains("interpreted")) {
                return Optional.of("this JVM runs without HotSpot's C2 compiler");
            }
            if (HotSpot.option("UseJVMCICompiler").equals("true")) {
                return Optional.of("the JIT compiler is Graal, not C2");
            }
            if (HotSpot.option("TieredCompilation").equals("true")
                    && HotSpot.option("TieredStopAtLevel").matches("[0-3]")) {
                return Optional.of("the C2 compiler is switched off by -XX:TieredStopAtLevel");
            }
            int lanes = lanes();
            boolean x86 = System.getProperty("os.arch", "").matches("amd64|x86_64|x86|i.86");
            if (x86 && lanes < 8) {
                return Optional.of("AVX2 is missing or switched off");
            }
            if (lanes < 4 || lanes > 16) {
                return Optional.of("the processor's vectors have " + lanes + " lanes, not 4, 8 or 16");
            }
            return Optional.empty();
        }
    }
}
