package org.rastrum.scene.internal.stl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.Node;
import org.rastrum.scene.Part;
import org.rastrum.scene.Primitive;
import org.rastrum.scene.internal.SceneLimits;
import org.rastrum.scene.internal.polygon.SoupAssembler;
import org.rastrum.scene.internal.source.ModelSource;

/** What the two kinds of STL have in common: triangles that share no vertices. */
final class Facets {
    static final int MAX_COUNT = SceneLimits.MAX_VERTICES / 3;
    static final String TOO_MANY = "more than " + MAX_COUNT + " triangles, which is the limit; split or simplify it";

    private Facets() {}

    /** Whether the nine coordinates from {@code start} can be drawn. Warns if not. */
    static boolean isFinite(float[] coordinates, int start, ModelSource source) {
        for (int i = start; i < start + 9; i++) {
            if (!Float.isFinite(coordinates[i])) {
                source.warn(SoupAssembler.NOT_FINITE);
                return false;
            }
        }
        return true;
    }

    static Node solid(String name, float[] positions, float @Nullable [] colors) {
        Geometry geometry =
                Geometry.builder(Primitive.TRIANGLES, positions).colors(colors).build();
        return Node.of(name, List.of(new Part(geometry, colors == null ? Material.DEFAULT : SoupAssembler.WHITE)));
    }
}
