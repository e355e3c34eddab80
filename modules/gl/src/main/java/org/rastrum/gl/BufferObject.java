package org.rastrum.gl;

import static org.rastrum.gl.Gl.GL_STATIC_DRAW;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rastrum.state.Topology;

/** A buffer's bytes. Waiting draws share them, so a change goes to a copy. */
final class BufferObject {
    private static final int MOST_INDEXED = 256;

    final int name;
    byte[] bytes = new byte[0];
    int usage = GL_STATIC_DRAW;

    /** Set once a change has cost a copy of all of it. Draws then copy what they need, which is often far less. */
    boolean changesBetweenDraws;

    long sharedWithPass;

    private final Map<List<?>, Primitives> indexed = new HashMap<>();

    BufferObject(int name) {
        this.name = name;
    }

    /** Counts its bytes once only waiting draws can reach them. */
    void release(Passes passes) {
        passes.hold(sharedWithPass == passes.serial() ? bytes.length : 0);
    }

    void replace(byte[] data, Passes passes) {
        release(passes);
        bytes = data;
        sharedWithPass = 0;
        indexed.clear();
    }

    void write(int offset, byte[] data, Passes passes) {
        if (sharedWithPass == passes.serial()) {
            changesBetweenDraws = true;
            replace(bytes.clone(), passes);
        }
        System.arraycopy(data, 0, bytes, offset, data.length);
        indexed.clear();
    }

    /** Returns the primitives of some of its indices, which are decoded once. */
    Primitives primitives(Topology topology, int indexSize, int offset, int count, Passes passes) {
        if (indexed.size() > MOST_INDEXED) {
            indexed.clear();
        }
        return indexed.computeIfAbsent(List.of(topology, indexSize, offset, count), key -> {
            passes.hold(4L * count);
            return Primitives.indexed(topology, bytes, indexSize, offset, count);
        });
    }
}
