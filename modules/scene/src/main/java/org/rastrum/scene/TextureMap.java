package org.rastrum.scene;

import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.rastrum.state.Sampler;

/**
 * An image as a material uses it.
 *
 * @param image the texels
 * @param sampler how they are filtered and repeated
 * @param texCoordSet which of the geometry's texture coordinates to use, from 0 to 7
 * @param transform applied to those coordinates
 */
public record TextureMap(Image image, Sampler sampler, int texCoordSet, Matrix3x2fc transform) {
    /** Checks the set and copies the transform. */
    public TextureMap {
        Geometry.checkSet(texCoordSet);
        // JOML's copy constructor goes through sun.misc.Unsafe, which newer JDKs warn about.
        transform = new Matrix3x2f(
                transform.m00(), transform.m01(), transform.m10(), transform.m11(), transform.m20(), transform.m21());
    }

    /**
     * {@return a trilinear, repeating map on the first set of coordinates}
     *
     * @param image the texels
     */
    public static TextureMap of(Image image) {
        return new TextureMap(image, Sampler.TRILINEAR, 0, new Matrix3x2f());
    }

    /** {@return this map with its edges extended instead of repeated} */
    public TextureMap clamped() {
        return new TextureMap(image, sampler.withWrap(Sampler.Wrap.CLAMP), texCoordSet, transform);
    }

    /**
     * {@return this map with another transform}
     *
     * @param transform applied to the texture coordinates, whose v runs down the image
     */
    public TextureMap withTransform(Matrix3x2fc transform) {
        return new TextureMap(image, sampler, texCoordSet, transform);
    }
}
