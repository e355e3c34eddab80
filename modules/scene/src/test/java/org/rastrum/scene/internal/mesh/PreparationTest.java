package org.rastrum.scene.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.TextureMap;

class PreparationTest {
    /** Two triangles that face +Z and share the edge x = 0. */
    private static Geometry.Builder butterfly() {
        return Geometry.builder(Primitive.TRIANGLES, new float[] {0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0, 0})
                .indices(new int[] {0, 2, 1, 0, 1, 3});
    }

    private static float[] atCorner(Geometry geometry, float[] values, int components, int corner) {
        int vertex = geometry.indices() == null ? corner : geometry.indices()[corner];
        return Arrays.copyOfRange(values, components * vertex, components * (vertex + 1));
    }

    @Test
    void dropsVerticesThatNoIndexUses() {
        Geometry used = Reindexing.withoutUnusedVertices(butterfly()
                .indices(new int[] {3, 1, 3})
                .texCoords(1, new float[] {0, 1, 2, 3, 4, 5, 6, 7})
                .build());
        assertThat(used.positions()).containsExactly(-1, 0, 0, 0, 1, 0);
        assertThat(used.texCoords(1)).containsExactly(6, 7, 2, 3);
        assertThat(used.indices()).containsExactly(0, 1, 0);
    }

    @Test
    void evenATinyTriangleGetsItsFaceNormal() {
        Geometry tiny = Geometry.builder(Primitive.TRIANGLES, new float[] {0, 0, 0, 0, 1e-25f, 0, 0, 0, 1e-25f})
                .build();
        assertThat(Preparation.withNormals(tiny).normals()).containsExactly(1, 0, 0, 1, 0, 0, 1, 0, 0);
    }

    @Test
    void replacesOnlyTheNormalsThatHaveNoDirection() {
        float[] normals = {0, 0, 0, Float.NaN, 0, 0, 1, 0, 0, 0, 1, 0};
        Geometry repaired = Preparation.withNormals(butterfly().normals(normals).build());
        assertThat(atCorner(repaired, repaired.normals(), 3, 0)).containsExactly(new float[] {0, 0, 1}, within(0f));
        assertThat(atCorner(repaired, repaired.normals(), 3, 1)).containsExactly(1, 0, 0);
        assertThat(atCorner(repaired, repaired.normals(), 3, 2)).containsExactly(new float[] {0, 0, 1}, within(0f));
        assertThat(normals).startsWith(0, 0, 0);
    }

    @Test
    void aMirroredTextureGetsTangentsOfItsOwn() {
        Geometry geometry = Preparation.withTangents(
                butterfly()
                        .normals(new float[] {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1})
                        .texCoords(0, new float[] {0, 1, 0, 0, 1, 1, 1, 1})
                        .build(),
                TextureMap.of(new Image(1, 1, new int[1])));
        for (int corner = 0; corner < 6; corner++) {
            float side = corner < 3 ? 1 : -1;
            assertThat(atCorner(geometry, geometry.tangents(), 4, corner))
                    .containsExactly(new float[] {side, 0, 0, side}, within(1e-6f));
        }
    }
}
