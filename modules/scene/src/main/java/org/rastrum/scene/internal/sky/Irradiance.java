package org.rastrum.scene.internal.sky;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.rastrum.shader.Lanes;

/**
 * What a white matte surface makes of the surroundings, as a quadratic in its normal: the first three bands of
 * spherical harmonics, after Ramamoorthi and Hanrahan. They are the expansion
 *
 * <pre>max(n.l, 0) = 3/32 + (n.l) / 2 + 15/32 (n.l)^2</pre>
 *
 * <p>summed over the light, so that the result is {@code n.(Q n + b)} for a unit normal.
 */
public final class Irradiance {
    /** Patches of a map of 2^5 cells a side are small enough to count as points. */
    private static final int DEPTH = 5;

    private final Matrix3d quadratic = new Matrix3d().zero();
    private final Vector3d linear = new Vector3d();

    /** Makes darkness. */
    public Irradiance() {}

    Irradiance(Patches patches, int channel) {
        float[] all = patches.atDepth(DEPTH);
        Matrix3d term = new Matrix3d();
        for (int at = 0; at < all.length; at += patches.stride) {
            double light = all[at + Patches.FLUX + channel] / Math.PI;
            double x = all[at + Patches.DIRECTION];
            double y = all[at + Patches.DIRECTION + 1];
            double z = all[at + Patches.DIRECTION + 2];
            linear.add(x * light / 2, y * light / 2, z * light / 2);
            // The constant goes on the diagonal, since n.n is 1.
            term.set(x * x + 0.2, x * y, x * z, x * y, y * y + 0.2, y * z, x * z, y * z, z * z + 0.2);
            quadratic.add(term.scale(light * 15 / 32));
        }
    }

    /** Becomes another, scaled, for normals that {@code toSky} takes into the other's coordinates. */
    public void set(Irradiance other, Matrix3dc toSky, double strength) {
        toSky.transpose(quadratic).transform(other.linear, linear).mul(strength);
        quadratic.mul(other.quadratic).mul(toSky).scale(strength);
    }

    /** {@code a} and {@code b} are scratch. The truncated series can dip below 0 opposite a sun. */
    public float[] at(Lanes lanes, float[] x, float[] y, float[] z, float[] a, float[] b, float[] out) {
        Matrix3d q = quadratic;
        lanes.affine(x, y, z, (float) q.m00, (float) q.m10, (float) q.m20, (float) linear.x, a);
        lanes.affine(x, y, z, (float) q.m01, (float) q.m11, (float) q.m21, (float) linear.y, b);
        lanes.affine(x, y, z, (float) q.m02, (float) q.m12, (float) q.m22, (float) linear.z, out);
        return lanes.max(lanes.dot(x, y, z, a, b, out, out), 0, out);
    }
}
