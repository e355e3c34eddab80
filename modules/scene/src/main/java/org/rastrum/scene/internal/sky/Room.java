package org.rastrum.scene.internal.sky;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A photographer's studio: dim walls over a pale floor, soft boxes, and dark flags. Matte surfaces get light from every
 * side, and enough more from the upper left to show their form. Metals have bright and dark edges to mirror.
 */
final class Room implements Source {
    private static final float FLOOR = 0.52f;
    private static final float WALL = 0.1f;
    private static final float CEILING = 0.55f;

    /** The radiance that a soft box spills on the wall right behind it. */
    private static final float GLOW = 0.65f;

    /** The width of a blurred edge, in radians: a few cells, so that a mirror shows no steps. */
    private static final float EDGE = 0.09f;

    private static final Panel[] PANELS = {
        Panel.at(-22, 36, 11, 11, 24),
        Panel.at(72, 24, 8, 9, 9),
        Panel.at(158, 34, 9, 9, 22),
        Panel.at(-112, 26, 8, 8, 11),
        Panel.at(14, -26, 11, 12, 0.2f),
        Panel.at(104, -18, 9, 15, 0.12f),
        Panel.at(-70, -22, 10, 13, 0.12f),
        Panel.at(-166, -28, 14, 11, 0.22f)
    };

    /** A rectangle that faces the middle of the room. Its axes are scaled so that it reaches from -1 to 1. */
    private record Panel(Vector3fc middle, Vector3fc across, Vector3fc upwards, float sharpness, float radiance) {
        /** Takes degrees: to the right of the front, above the horizon, and half of its width and its height. */
        static Panel at(double azimuth, double elevation, double halfWidth, double halfHeight, float radiance) {
            Vector3f middle = new Vector3f(sin(azimuth), 0, sin(azimuth + 90))
                    .mul(sin(elevation + 90))
                    .add(0, sin(elevation), 0);
            Vector3f across = new Vector3f(sin(azimuth + 90), 0, -sin(azimuth));
            Vector3f upwards = new Vector3f(middle).cross(across).div(sin(halfHeight));
            return new Panel(middle, across.div(sin(halfWidth)), upwards, sin(halfWidth) / EDGE, radiance);
        }

        /** Returns the light that comes from a direction, given that of the room behind the panel. */
        float over(Vector3fc direction, float behind) {
            float cosine = direction.dot(middle);
            if (cosine < 0) {
                return behind;
            }
            float falloff = cosine * cosine * cosine;
            float lit = radiance > 1 ? behind + GLOW * falloff * falloff * falloff : behind;
            float reach = Math.max(Math.abs(direction.dot(across)), Math.abs(direction.dot(upwards)));
            float coverage = step((1 - reach) * sharpness);
            return lit + (radiance - lit) * coverage * coverage;
        }
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public int cells() {
        return 128;
    }

    @Override
    public void radiance(Vector3fc direction, float[] out) {
        float height = direction.y();
        float wall = WALL + (CEILING - WALL) * height * height * height * height;
        // The floor is brightest under the model, and fades towards the walls.
        float radiance = wall + (FLOOR - wall) * step(-(height + 0.33f) / 0.6f);
        for (Panel panel : PANELS) {
            radiance = panel.over(direction, radiance);
        }
        out[0] = radiance;
    }

    /** Rises smoothly from 0 at -1/2 to 1 at 1/2. */
    private static float step(float x) {
        float t = x < -0.5f ? 0 : x > 0.5f ? 1 : x + 0.5f;
        return t * t * (3 - 2 * t);
    }

    private static float sin(double degrees) {
        return (float) StrictMath.sin(Math.toRadians(degrees));
    }
}
