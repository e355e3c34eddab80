package org.rastrum.scene.internal.shade;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.TextureMap;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Texture.Mipmaps;
import org.rastrum.state.Sampler;

/** Makes textures from a model's images, each when a shader first needs it. */
public final class Maps {
    private final Map<Key, Texture> textures = new HashMap<>();

    private record Key(Image image, Mipmaps mipmaps) {}

    /** A texture, and the varyings at which a shader samples it. */
    record Bound(Texture texture, Sampler sampler, int uVarying, boolean opaque) {
        int[] sample(Fragments fragments, int[] out) {
            return texture.sample(fragments, sampler, uVarying, uVarying + 1, out);
        }

        int[] sample(Fragments fragments) {
            return sample(fragments, fragments.lanes().tempInts());
        }
    }

    /** Tells whether there is a map, and the geometry has the coordinates for it. */
    static boolean applies(@Nullable TextureMap map, Geometry geometry) {
        return map != null && geometry.texCoords(map.texCoordSet()) != null;
    }

    /** Binds a map of colours, whose mip levels are averaged in the space that its material works in. */
    @Nullable
    Bound bindColors(@Nullable TextureMap map, ColorSpace space, Geometry geometry, Layout layout) {
        return bind(map, space == ColorSpace.LINEAR ? Mipmaps.SRGB : Mipmaps.AS_STORED, geometry, layout);
    }

    /** Binds a map of plain numbers. */
    @Nullable
    Bound bindData(@Nullable TextureMap map, Geometry geometry, Layout layout) {
        return bind(map, Mipmaps.AS_STORED, geometry, layout);
    }

    private @Nullable Bound bind(@Nullable TextureMap map, Mipmaps mipmaps, Geometry geometry, Layout layout) {
        if (map == null || !applies(map, geometry)) {
            return null;
        }
        Image image = map.image();
        Texture texture = textures.computeIfAbsent(
                new Key(image, map.sampler().mip() == Sampler.Mip.NONE ? Mipmaps.NONE : mipmaps),
                key -> Texture.of(image.width(), image.height(), image.pixels(), key.mipmaps()));
        return new Bound(texture, map.sampler(), layout.claimCoordinates(map), image.isOpaque());
    }
}
