package org.rastrum.internal.triangle.data;

import org.jspecify.annotations.Nullable;
import org.rastrum.state.Topology;

/** A mesh's checked data, with one array per component so that a batch of vertices is a plain copy. */
public final class Geometry {
    public final Topology topology;
    public final int vertexCount;
    public final int primitiveCount;

    /** The vertices of one primitive: 1, 2 or 3. */
    public final int corners;

    private final float[][][] attributes;
    private final int @Nullable [] indices;
    private final int sequenceLength;

    /** Takes over the arrays. {@code attributes} is indexed by attribute, component and vertex. */
    public Geometry(Topology topology, int vertexCount, float[][][] attributes, int @Nullable [] indices) {
        this.topology = topology;
        this.vertexCount = vertexCount;
        this.attributes = attributes;
        this.indices = indices;
        sequenceLength = indices == null ? vertexCount : indices.length;
        corners = switch (topology) {
            case POINTS -> 1;
            case LINES, LINE_STRIP, LINE_LOOP -> 2;
            case TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN -> 3;
        };
        primitiveCount = switch (topology) {
            case POINTS, LINES, TRIANGLES -> sequenceLength / corners;
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN -> Math.max(0, sequenceLength - corners + 1);
            case LINE_LOOP -> sequenceLength < 2 ? 0 : sequenceLength;
        };
    }

    /** Copies interleaved values into one array per component. */
    public static void separate(float[] interleaved, float[][] components) {
        for (int component = 0; component < components.length; component++) {
            float[] values = components[component];
            for (int vertex = 0; vertex < values.length; vertex++) {
                values[vertex] = interleaved[vertex * components.length + component];
            }
        }
    }

    public void update(int attribute, float[] interleaved) {
        separate(interleaved, attributes[attribute]);
    }

    /** Takes over the indices, and shares the attributes. */
    public Geometry withIndices(int[] others) {
        return new Geometry(topology, vertexCount, attributes, others);
    }

    public void updateIndices(int[] others) {
        if (indices == null || indices.length != others.length) {
            throw new IllegalArgumentException(
                    "the mesh has " + (indices == null ? "no" : indices.length) + " indices, not " + others.length);
        }
        System.arraycopy(others, 0, indices, 0, others.length);
    }

    /** Returns the number of components of an attribute, or 0 if the mesh lacks it. */
    public int components(int attribute) {
        return attributes[attribute].length;
    }

    public float[] values(int attribute, int component) {
        return attributes[attribute][component];
    }

    /**
     * Primitive assembly: lists the {@link #corners} vertices of each of {@code count} primitives, with vertex n given
     * as {@code base + n * stride}.
     */
    public void assemble(int first, int count, int base, int stride, int[] out) {
        int[] order = indices;
        int length = count * corners;
        boolean list = topology == Topology.TRIANGLES || topology == Topology.LINES || topology == Topology.POINTS;
        if (list && order != null) {
            System.arraycopy(order, first * corners, out, 0, length);
        } else if (list) {
            for (int i = 0; i < length; i++) {
                out[i] = first * corners + i;
            }
        } else {
            for (int primitive = 0; primitive < count; primitive++) {
                for (int corner = 0; corner < corners; corner++) {
                    int place = placeInSequence(first + primitive, corner);
                    out[primitive * corners + corner] = order == null ? place : order[place];
                }
            }
        }
        for (int i = 0; i < length; i++) {
            out[i] = base + out[i] * stride;
        }
    }

    private int placeInSequence(int primitive, int corner) {
        return switch (topology) {
            case POINTS, LINES, TRIANGLES -> primitive * corners + corner;
            case LINE_STRIP -> primitive + corner;
            case LINE_LOOP -> (primitive + corner) % sequenceLength;
            // Every other triangle swaps its first two corners, to face the same way as the rest.
            case TRIANGLE_STRIP -> primitive + (corner == 2 ? 2 : corner ^ (primitive & 1));
            case TRIANGLE_FAN -> corner == 0 ? 0 : primitive + corner;
        };
    }
}
