package org.rastrum.scene.internal.shade;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.ColorSpace;
import org.rastrum.scene.Geometry;
import org.rastrum.scene.Image;
import org.rastrum.scene.TextureMap;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Texture.Mipmaps;
import org.rastrum.state.Sampler;

/** Makes textures from a model's images, but only those that shaders ask for. */
public final class Maps {
    /** The most taps that a colour map takes where it is seen from the side. */
    private static final int ANISOTROPY = 16;

    /** Fewer texels than this take less time than other threads need to start. */
    private static final int WORTH_SHARING = 1 << 20;

    private final Map<Key, Slot> textures;
    private final boolean anisotropic;

    public Maps() {
        this(new HashMap<>(), false);
    }

    private Maps(Map<Key, Slot> textures, boolean anisotropic) {
        this.textures = textures;
        this.anisotropic = anisotropic;
    }

    /** Returns the same textures, with anisotropic filtering for colours. In the other maps the eye misses it less. */
    public Maps anisotropic() {
        return new Maps(textures, true);
    }

    /** Makes the textures that were asked for since the last call, side by side. No shader may run before this. */
    public void makeTextures() {
        List<Slot> empty =
                textures.values().stream().filter(slot -> slot.texture == null).toList();
        long texels = empty.stream()
                .mapToLong(slot -> slot.key.image().pixels().length)
                .sum();
        (texels < WORTH_SHARING ? empty.stream() : empty.parallelStream()).forEach(Slot::fill);
    }

    private record Key(Image image, Mipmaps mipmaps) {}

    /** The place of a texture that is yet to be made. */
    static final class Slot {
        private final Key key;
        private @Nullable Texture texture;

        private Slot(Key key) {
            this.key = key;
        }

        private void fill() {
            Image image = key.image();
            texture = Texture.of(image.width(), image.height(), image.pixels(), key.mipmaps());
        }
    }

    /**
     * A texture, and the varyings at which a shader samples it.
     *
     * @param lookup the same number for all the maps of a shader that give the same texels
     */
    record Bound(Slot slot, Sampler sampler, int uVarying, boolean opaque, int lookup) {
        int[] sample(Fragments fragments, int[] out) {
            return Objects.requireNonNull(slot.texture).sample(fragments, sampler, uVarying, uVarying + 1, out);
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
        Slot slot = textures.computeIfAbsent(
                new Key(image, map.sampler().mip() == Sampler.Mip.NONE ? Mipmaps.NONE : mipmaps), Slot::new);
        Sampler sampler = map.sampler();
        if (sharpens && sampler.mip() != Sampler.Mip.NONE && sampler.anisotropy() == 1) {
            sampler = sampler.withAnisotropy(ANISOTROPY);
        }
        int uVarying = layout.claimCoordinates(map);
        return new Bound(slot, sampler, uVarying, image.isOpaque(), layout.lookup(slot, sampler, uVarying));
    }
}
