package org.rastrum.gl;

import org.jspecify.annotations.Nullable;
import org.rastrum.Mesh;
import org.rastrum.state.Topology;

/**
 * What a draw assembles. Only the vertices from the lowest index to the highest are shaded.
 *
 * @param mesh whose vertex 0 is the arrays' vertex {@code first}; null if those vertices are too many
 */
record Primitives(@Nullable Mesh mesh, long first) {
    static Primitives inOrder(Topology topology, int first, int count) {
        return new Primitives(
                count > GlLimits.VERTICES
                        ? null
                        : Mesh.numbered(topology, whole(topology, count)).build(),
                first);
    }

    static Primitives indexed(Topology topology, byte[] bytes, int size, int offset, int count) {
        int[] indices = new int[whole(topology, count)];
        long lowest = indices.length == 0 ? 0 : Long.MAX_VALUE;
        long highest = -1;
        for (int i = 0, at = offset; i < indices.length; i++, at += size) {
            indices[i] = size == 2
                    ? (short) Bytes.SHORTS.get(bytes, at) & 0xFFFF
                    : size == 1 ? bytes[at] & 0xFF : (int) Bytes.INTS.get(bytes, at);
            long index = Integer.toUnsignedLong(indices[i]);
            lowest = Math.min(lowest, index);
            highest = Math.max(highest, index);
        }
        if (highest - lowest >= GlLimits.VERTICES) {
            return new Primitives(null, 0);
        }
        for (int i = 0; i < indices.length; i++) {
            indices[i] -= (int) lowest;
        }
        return new Primitives(
                Mesh.numbered(topology, (int) (highest - lowest + 1))
                        .indices(indices)
                        .build(),
                lowest);
    }

    /** Drops the vertices of a last primitive that is not whole. */
    private static int whole(Topology topology, int count) {
        return count - count % (topology == Topology.TRIANGLES ? 3 : topology == Topology.LINES ? 2 : 1);
    }
}
