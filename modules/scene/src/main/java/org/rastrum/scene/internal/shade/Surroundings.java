package org.rastrum.scene.internal.shade;

import java.util.Objects;
import org.joml.Matrix3dc;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.internal.sky.Irradiance;
import org.rastrum.scene.internal.sky.Sky;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** A sky as one picture sees it: turned into the camera's coordinates, and scaled. */
final class Surroundings {
    private final Irradiance[] irradiance = {new Irradiance(), new Irradiance(), new Irradiance()};
    private final Matrix4f toSky = new Matrix4f();
    private @Nullable Sky sky;
    private float strength;

    /** {@code toSky} takes directions from the camera's coordinates into the sky's. */
    void set(Sky sky, Matrix3dc toSky, double strength) {
        this.sky = sky;
        this.strength = (float) strength;
        this.toSky.set(
                (float) toSky.m00(),
                (float) toSky.m01(),
                (float) toSky.m02(),
                0,
                (float) toSky.m10(),
                (float) toSky.m11(),
                (float) toSky.m12(),
                0,
                (float) toSky.m20(),
                (float) toSky.m21(),
                (float) toSky.m22(),
                0,
                0,
                0,
                0,
                1);
        for (int channel = 0; channel < sky.channels(); channel++) {
            irradiance[channel].set(sky.irradiance(channel), toSky, strength);
        }
    }

    boolean isGrey() {
        return sky().channels() == 1;
    }

    /** Sets {@code r.mirrored} to the light in the specular lobe. Under a grey sky the channels are one array. */
    void mirror(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        // The mirror direction 2 (n.v) n - v moves towards the normal by alpha^2, as the middle of a rough lobe does.
        float[] ofNormal = lanes.mulAdd(lanes.mul(r.nv, r.oneLessAlphaSquared, r.d), 2, r.alphaSquared, r.d);
        float[] x = lanes.mulAdd(ofNormal, r.nx, lanes.mul(r.vx, r.alphaSquaredLessOne, r.a), r.a);
        float[] y = lanes.mulAdd(ofNormal, r.ny, lanes.mul(r.vy, r.alphaSquaredLessOne, r.b), r.b);
        float[] z = lanes.mulAdd(ofNormal, r.nz, lanes.mul(r.vz, r.alphaSquaredLessOne, r.c), r.c);
        float[] u = lanes.transformDirection(toSky, 0, x, y, z, r.d);
        float[] up = lanes.transformDirection(toSky, 1, x, y, z, r.e);
        float[] v = lanes.transformDirection(toSky, 2, x, y, z, r.f);
        Sky.locate(lanes, u, up, v, r.a, r.b, r.c);
        int channels = sky().channels();
        for (int channel = 0; channel < 3; channel++) {
            r.mirrored[channel] = channel < channels ? lanes.temp() : r.mirrored[0];
        }
        sky().reflect(fragments, u, v, lanes.sub(1, r.smoothness, r.a), r.b, r.c, r.mirrored);
        for (int channel = 0; channel < channels && strength != 1; channel++) {
            lanes.mul(r.mirrored[channel], strength, r.mirrored[channel]);
        }
    }

    /** Returns one channel of what a white matte surface would give back. It overwrites {@code r.a} and {@code r.b}. */
    float[] matte(Lanes lanes, Registers r, int channel, float[] out) {
        return irradiance[channel].at(lanes, r.nx, r.ny, r.nz, r.a, r.b, out);
    }

    private Sky sky() {
        return Objects.requireNonNull(sky);
    }
}
