package org.rastrum.scene.internal.mesh;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.TextureMap;

/** Completes a geometry for a shading. One that needs nothing comes back as it is. */
public final class Preparation {
    private Preparation() {}

    /** Returns triangles in which every vertex has a normal. Those that had none come back unwelded and flat. */
    public static Geometry withNormals(Geometry geometry) {
        float[] normals = geometry.normals();
        if (geometry.primitive() != Primitive.TRIANGLES || (normals != null && Normals.areUsable(normals))) {
            return geometry;
        }
        Geometry.Builder builder = Reindexing.select(geometry, corners(geometry));
        Geometry unwelded = builder.build();
        float[] positions = unwelded.positions();
        float[] given = unwelded.normals();
        return builder.normals(Normals.repaired(positions, given != null ? given : new float[positions.length]))
                .build();
    }

    /** Returns a geometry with the tangents for a normal map, provided that it has what they are derived from. */
    public static Geometry withTangents(Geometry geometry, @Nullable TextureMap normalMap) {
        if (normalMap == null || geometry.tangents() != null || geometry.primitive() != Primitive.TRIANGLES) {
            return geometry;
        }
        float[] normals = geometry.normals();
        float[] texCoords = geometry.texCoords(normalMap.texCoordSet());
        return normals == null || texCoords == null
                ? geometry
                : Tangents.add(geometry, normals, texCoords, normalMap.transform());
    }

    private static int[] corners(Geometry geometry) {
        int[] indices = geometry.indices();
        return indices != null
                ? indices
                : IntStream.range(0, geometry.vertexCount()).toArray();
    }
}
