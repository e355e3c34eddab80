package org.rastrum.scene.internal.mesh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.MorphTarget;

/** Rebuilds a geometry on another list of vertices. */
public final class Reindexing {
    private Reindexing() {}

    /** Parts often index one large shared array, and each draw would transform all of it. */
    public static Geometry withoutUnusedVertices(Geometry geometry) {
        int[] indices = geometry.indices();
        if (indices == null) {
            return geometry;
        }
        int[] renumbered = new int[geometry.vertexCount()];
        int[] kept = new int[Math.min(indices.length, renumbered.length)];
        int count = 0;
        for (int vertex : indices) {
            if (renumbered[vertex] == 0) {
                kept[count++] = vertex;
                renumbered[vertex] = count;
            }
        }
        if (count == geometry.vertexCount()) {
            return geometry;
        }
        return select(geometry, Arrays.copyOf(kept, count))
                .indices(Arrays.stream(indices)
                        .map(vertex -> renumbered[vertex] - 1)
                        .toArray())
                .build();
    }

    /** Returns the same shape, with its positions measured from {@code origin}. */
    public static Geometry measuredFrom(Origin origin, Geometry geometry) {
        if (origin.isZero()) {
            return geometry;
        }
        int[] all = new int[geometry.vertexCount()];
        Arrays.setAll(all, vertex -> vertex);
        float[] positions = origin.measure(all.length, at -> geometry.positions()[at]);
        return select(geometry, all, positions).indices(geometry.indices()).build();
    }

    /** Starts a geometry without indices whose vertex i is a copy of {@code vertices[i]}. */
    static Geometry.Builder select(Geometry geometry, int[] vertices) {
        return select(geometry, vertices, gather(geometry.positions(), 3, vertices));
    }

    private static Geometry.Builder select(Geometry geometry, int[] vertices, float[] positions) {
        Geometry.Builder builder = Geometry.builder(geometry.primitive(), positions)
                .normals(gatherIfPresent(geometry.normals(), 3, vertices))
                .tangents(gatherIfPresent(geometry.tangents(), 4, vertices))
                .colors(gatherIfPresent(geometry.colors(), 4, vertices));
        for (int set = 0; set < Geometry.TEX_COORD_SETS; set++) {
            builder.texCoords(set, gatherIfPresent(geometry.texCoords(set), 2, vertices));
        }
        int influences = geometry.influences();
        if (influences > 0) {
            int[] joints = new int[influences * vertices.length];
            for (int i = 0; i < vertices.length; i++) {
                System.arraycopy(geometry.joints(), influences * vertices[i], joints, influences * i, influences);
            }
            builder.joints(influences, joints, gather(geometry.jointWeights(), influences, vertices));
        }
        for (MorphTarget target : geometry.morphTargets()) {
            MorphTarget selected = new MorphTarget(
                            gatherIfPresent(target.positions(), 3, vertices),
                            gatherIfPresent(target.normals(), 3, vertices),
                            gatherIfPresent(target.tangents(), 3, vertices))
                    .withColors(gatherIfPresent(target.colors(), 4, vertices));
            for (int set = 0; set < Geometry.TEX_COORD_SETS; set++) {
                selected = selected.withTexCoords(set, gatherIfPresent(target.texCoords(set), 2, vertices));
            }
            builder.morphTarget(selected);
        }
        return builder;
    }

    private static float @Nullable [] gatherIfPresent(float @Nullable [] values, int components, int[] vertices) {
        return values == null ? null : gather(values, components, vertices);
    }

    private static float[] gather(float[] values, int components, int[] vertices) {
        float[] gathered = new float[components * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            System.arraycopy(values, components * vertices[i], gathered, components * i, components);
        }
        return gathered;
    }
}
