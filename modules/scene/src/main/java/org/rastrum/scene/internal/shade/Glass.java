package org.rastrum.scene.internal.shade;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Material;
import org.rastrum.scene.Transmission;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Texture;
import org.rastrum.state.Sampler;

/** Transmission, by a look at the {@link Backdrop}: moved by refraction, blurred by roughness, and tinted. */
final class Glass {
    private static final Sampler SHARP = Sampler.BILINEAR.withWrap(Sampler.Wrap.CLAMP);
    private static final Sampler BLURRED = Sampler.TRILINEAR.withWrap(Sampler.Wrap.CLAMP);

    final Parameter share;

    private final Frame frame;
    private final Surface surface;
    private final Parameter thickness;
    private final int scaleVarying;

    /** The ratio of the indices of refraction, on the way in. */
    private final float eta;

    /** How much of its roughness blurs what lies behind: none at the index of air, where nothing is bent. */
    private final float frosting;

    /** The logarithm to base 2 of what passes through one unit of the body. */
    private final float[] absorption = new float[3];

    Glass(Binder binder, Surface surface, Frame frame) {
        this.frame = frame;
        this.surface = surface;
        Material material = binder.material();
        Transmission transmission = material.transmission();
        share = binder.share(transmission.share(), transmission.shareMap(), 0);
        boolean solid = isSolid(material);
        thickness = new Parameter(transmission.thickness(), solid ? binder.data(transmission.thicknessMap()) : null, 1);
        scaleVarying = solid ? binder.layout().claimScale() : Layout.ABSENT;
        eta = 1 / Math.max(1, material.ior());
        frosting = material.roughness() > Brdf.MIN_ROUGHNESS ? Math.max(0, Math.min(2 * material.ior() - 2, 1)) : 0;
        if (frosting > 0) {
            frame.backdrop.needBlur();
        }
        for (int channel = 0; channel < 3; channel++) {
            double color =
                    Math.max(1e-6, Math.min(transmission.attenuationColor().get(channel), 1));
            absorption[channel] =
                    (float) (StrictMath.log(color) / StrictMath.log(2) / transmission.attenuationDistance());
        }
    }

    static boolean isSolid(Material material) {
        return material.transmission().share() > 0 && material.transmission().thickness() > 0;
    }

    /**
     * Adds what shows through to {@code r.radiance}, which is past the tone curve, as the backdrop is. Where that is
     * transparent it counts as white.
     *
     * @param passed the share of the light behind that gets through, before any tint
     * @return how much of that white is in every channel, so that the caller can give it back as transparency
     */
    float[] add(Fragments fragments, Registers r, float[] passed) {
        Lanes lanes = fragments.lanes();
        float[] distance = null;
        if (scaleVarying != Layout.ABSENT) {
            distance = thickness.load(fragments, r, lanes.temp());
            lanes.mul(distance, fragments.varying(scaleVarying), distance);
        }
        int[] behind = look(fragments, r, distance);
        float[] hole = lanes.sub(1, lanes.unpack(behind, 3, r.c), r.c);
        float[] zero = lanes.fill(0, r.d);
        float[] clear = lanes.constant(1);
        for (int channel = 0; channel < 3; channel++) {
            float[] filter = surface.tint(lanes, r, channel, passed, zero, r.a);
            if (distance != null && absorption[channel] != 0) {
                lanes.mul(filter, lanes.exp2(lanes.mul(distance, absorption[channel], r.b), r.b), filter);
            }
            float[] total = r.radiance[channel];
            // A highlight covers what lies behind it.
            lanes.min(clear, lanes.mulAdd(lanes.sqrt(lanes.max(total, 0, r.b), r.b), -1, filter, r.b), clear);
            float[] light = lanes.srgbToLinear(lanes.add(lanes.unpack(behind, channel, r.b), hole, r.b), r.b);
            lanes.mulAdd(light, filter, total, total);
        }
        return lanes.mul(lanes.max(clear, 0, clear), hole, clear);
    }

    private int[] look(Fragments fragments, Registers r, float @Nullable [] distance) {
        Lanes lanes = fragments.lanes();
        Texture backdrop = frame.backdrop.texture();
        float[] x = r.a;
        float[] y = r.b;
        if (distance == null) {
            lanes.copy(fragments.x(), x);
            lanes.copy(fragments.y(), y);
        } else {
            refract(fragments, r, distance);
            frame.toPixels(lanes, x, y, r.c);
        }
        lanes.mul(x, 1f / backdrop.width(), x);
        lanes.mul(y, 1f / backdrop.height(), y);
        // The roughest glass shows little more than the mean of the picture, and the smoothest shows it sharp.
        float levels = frosting * (backdrop.levels() - 1) * 0.8f / (1 - Brdf.MIN_ROUGHNESS);
        float[] level = lanes.mulAdd(r.smoothness, -levels, levels * (1 - Brdf.MIN_ROUGHNESS), r.c);
        return backdrop.sampleLevel(lanes, frosting > 0 ? BLURRED : SHARP, x, y, level, lanes.tempInts());
    }

    /** Leaves the point where the ray leaves the body in {@code r.a}, {@code r.b} and {@code r.c}, by Snell's law. */
    private void refract(Fragments fragments, Registers r, float[] distance) {
        Lanes lanes = fragments.lanes();
        float[] inside = lanes.mulAdd(lanes.mul(r.nv, r.nv, r.d), eta * eta, 1 - eta * eta, r.d);
        float[] ofNormal = lanes.affine(r.nv, lanes.sqrt(inside, inside), r.nv, eta, -1, 0, 0, r.d);
        int position = surface.positionVarying;
        advance(lanes, fragments.varying(position), ofNormal, r.nx, r.vx, distance, r.a);
        advance(lanes, fragments.varying(position + 1), ofNormal, r.ny, r.vy, distance, r.b);
        advance(lanes, fragments.varying(position + 2), ofNormal, r.nz, r.vz, distance, r.c);
    }

    private void advance(
            Lanes lanes, float[] from, float[] ofNormal, float[] normal, float[] eye, float[] distance, float[] out) {
        lanes.mulAdd(lanes.mulAdd(eye, -eta, lanes.mul(ofNormal, normal, out), out), distance, from, out);
    }
}
