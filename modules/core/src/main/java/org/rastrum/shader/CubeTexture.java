package org.rastrum.shader;

import java.util.List;
import org.rastrum.internal.triangle.texture.CubeLookup;
import org.rastrum.internal.triangle.texture.TextureUnit;
import org.rastrum.state.Sampler;

/** Six square textures that shaders sample by a direction, as OpenGL lays them out. Filters stay within a face. */
public final class CubeTexture {
    private static final int FACES = 6;

    private final List<Texture> faces;

    /**
     * Takes the faces, which stay the caller's to update.
     *
     * @param faces those that +x, -x, +y, -y, +z and -z point at
     * @throws IllegalArgumentException unless they are six squares of one size
     */
    public CubeTexture(List<Texture> faces) {
        this.faces = List.copyOf(faces);
        if (faces.size() != FACES
                || !faces.stream().allMatch(face -> face.width() == side() && face.height() == side())) {
            throw new IllegalArgumentException("a cube needs six square faces of one size");
        }
    }

    /** Returns the width and height of a face, in texels. */
    public int side() {
        return faces.get(0).width();
    }

    /** Samples in the given directions, which need not be of unit length, at mip levels where 0 is full size. */
    public int[] sample(Lanes lanes, Sampler sampler, float[] x, float[] y, float[] z, float[] level, int[] out) {
        CubeLookup lookup = TextureUnit.of(lanes).aim(x, y, z);
        Sampler clamped = sampler.withWrap(Sampler.Wrap.CLAMP);
        for (int rest = lookup.facesHit(); rest != 0; rest &= rest - 1) {
            int face = Integer.numberOfTrailingZeros(rest);
            faces.get(face).sampleLevel(lanes, clamped, lookup.u, lookup.v, level, lookup.colors);
            lookup.keep(face, out);
        }
        return out;
    }
}
