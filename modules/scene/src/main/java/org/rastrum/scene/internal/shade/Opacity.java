package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Material;
import org.rastrum.scene.TextureMap;

/**
 * What a draw does with the alpha of the base colour.
 *
 * @param cutoff fragments with less alpha are discarded; 0 keeps them all
 * @param blends whether alpha goes into the colour that is written
 */
public record Opacity(float cutoff, boolean blends) {
    /** Ignores alpha. */
    public static final Opacity SOLID = new Opacity(0, false);

    /** Keeps only what would hide all that lies behind it, once rounded to 8 bits. */
    public static final Opacity SOLID_SPOTS = new Opacity(254.5f / 255, false);

    /** Less than this rounds to nothing, and should leave no id either. */
    private static final float INVISIBLE = 0.5f / 255;

    /** Returns what a material asks for, or {@link #SOLID} where that comes to the same, since it is far cheaper. */
    public static Opacity of(Material material, Geometry geometry) {
        boolean varies = material.alphaMode() != AlphaMode.OPAQUE && varies(material, geometry);
        float alpha = material.baseColor().w();
        return switch (material.alphaMode()) {
            case OPAQUE -> SOLID;
            case MASK -> varies || alpha < material.alphaCutoff() ? new Opacity(material.alphaCutoff(), false) : SOLID;
            case BLEND -> varies || alpha < 1 ? new Opacity(varies || alpha < INVISIBLE ? INVISIBLE : 0, true) : SOLID;
        };
    }

    /** Tells whether alpha can differ from the material's factor. */
    private static boolean varies(Material material, Geometry geometry) {
        TextureMap map = material.baseColorMap();
        return (map != null && Maps.applies(map, geometry) && !map.image().isOpaque()) || hasVertexAlpha(geometry);
    }

    static boolean hasVertexAlpha(Geometry geometry) {
        return geometry.colors() != null
                && (hasAlphaOtherThan(1, geometry.colors())
                        || geometry.morphTargets().stream().anyMatch(target -> hasAlphaOtherThan(0, target.colors())));
    }

    private static boolean hasAlphaOtherThan(float alpha, float @Nullable [] colors) {
        for (int at = 3; colors != null && at < colors.length; at += 4) {
            if (colors[at] != alpha) {
                return true;
            }
        }
        return false;
    }

    public Opacity withoutBlending() {
        return new Opacity(cutoff, false);
    }

    boolean discards() {
        return cutoff > 0;
    }

    boolean readsAlpha() {
        return blends || discards();
    }
}
