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
    /** The most taps that a colour map takes where it is seen from the side. */
    private static final int ANISOTROPY = 16;

    private final Map<Key, Texture> textures;
    private final boolean anisotropic;

    public Maps() {
        this(new HashMap<>(), false);
    }

    private Maps(Map<Key, Texture> textures, boolean anisotropic) {
        this.textures = textures;
        this.anisotropic = anisotropic;
    }

    /** Returns the same textures, with anisotropic filtering for colours. In the other maps the eye misses it less. */
    public Maps anisotropic() {
        return new Maps(textures, true);
    }

    private record Key(Image image, Mipmaps mipmaps) {}

    /**
     * A texture, and the varyings at which a shader samples it.
     *
     * @param lookup the same number for all the maps of a shader that give the same texels
     */
    record Bound(Texture texture, Sampler sampler, int uVarying, boolean opaque, int lookup) {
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
        return bind(map, space == ColorSpace.LINEAR ? Mipmaps.SRGB : Mipmaps.AS_STORED, anisotropic, geometry, layout);
    }

    /** Binds a map of plain numbers. */
    @Nullable
    Bound bindData(@Nullable TextureMap map, Geometry geometry, Layout layout) {
        return bind(map, Mipmaps.AS_STORED, false, geometry, layout);
    }

    private @Nullable Bound bind(
            @Nullable TextureMap map, Mipmaps mipmaps, boolean sharpens, Geometry geometry, Layout layout) {
        if (map == null || !applies(map, geometry)) {
            return null;
        }
        Image image = map.image();
        Texture texture = textures.computeIfAbsent(
                new Key(image, map.sampler().mip() == Sampler.Mip.NONE ? Mipmaps.NONE : mipmaps),
                key -> Texture.of(image.width(), image.height(), image.pixels(), key.mipmaps()));
        Sampler sampler = map.sampler();
        if (sharpens && sampler.mip() != Sampler.Mip.NONE && sampler.anisotropy() == 1) {
            sampler = sampler.withAnisotropy(ANISOTROPY);
        }
        int uVarying = layout.claimCoordinates(map);
        return new Bound(texture, sampler, uVarying, image.isOpaque(), layout.lookup(texture, sampler, uVarying));
    }
}
