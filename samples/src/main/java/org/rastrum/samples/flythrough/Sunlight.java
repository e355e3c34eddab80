package org.rastrum.samples.flythrough;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;

/**
 * Both shaders of everything solid: a texture under a warm sun and a cool sky, with shadows, glints and haze. What
 * changes slowly over a surface is worked out per vertex, which leaves the pixels little to do.
 */
record Sunlight(Prop prop, Matrix4fc camera, Vector3fc eye, ShadowMap shadows) implements VertexShader, FragmentShader {
    // The varyings. The last two have three components each.
    private static final int U = 0;
    private static final int V = 1;
    private static final int SUNWARD = 2;
    private static final int HAZE = 3;
    private static final int SOFT_LIGHT = 4;
    private static final int SHADOW = 7;

    // Red, green and blue. The lights are linear, and the air is sRGB.
    private static final float[] SUN = {5.2f, 2.3f, 0.6f};
    private static final float[] SKY = {0.10f, 0.13f, 0.30f};
    private static final float[] HORIZON = {0.46f, 0.20f, 0.08f};
    private static final float[] LAMP = {2.6f, 0.95f, 0.12f};
    private static final float[] AIR = {0.84f, 0.52f, 0.52f};

    @Override
    public int varyings() {
        return SHADOW + 3;
    }

    @Override
    public void shade(Vertices vertices) {
        Lanes lanes = vertices.lanes();
        float[][] p = toWorld(vertices, Vertices.POSITION);
        float[][] n = toWorld(vertices, Vertices.NORMAL);
        for (int row = 0; row < 4; row++) {
            lanes.transformPoint(camera, row, p[0], p[1], p[2], vertices.position(row));
        }
        for (int row = 0; row < 3; row++) {
            lanes.transformPoint(ShadowMap.FROM_WORLD, row, p[0], p[1], p[2], vertices.varying(SHADOW + row));
        }
        lanes.mul(vertices.attribute(Vertices.UV, 0), prop.repeats(), vertices.varying(U));
        lanes.mul(vertices.attribute(Vertices.UV, 1), prop.repeats(), vertices.varying(V));

        float[] sunward = dot(lanes, n, Sky.LIGHT, vertices.varying(SUNWARD));
        float[] horizon = lanes.mulAdd(sunward, 0.5f, 0.5f, lanes.temp());
        lanes.mul(horizon, horizon, horizon);
        float[] glint =
                dot(lanes, n, eye.normalize(new Vector3f()).add(Sky.LIGHT).normalize(), lanes.temp());
        lanes.mulAdd(lanes.pow(glint, 10, glint), prop.gloss(), sunward, sunward);

        // Clip-space w is the distance ahead. The air thins with height.
        float[] thickness = lanes.exp2(lanes.mul(p[1], -1 / 110f, glint), glint);
        float[] clear = lanes.mul(lanes.mul(vertices.position(3), thickness, glint), -1 / 800f, glint);
        lanes.sub(1, lanes.exp2(clear, clear), vertices.varying(HAZE));

        float[] sky = lanes.mulAdd(n[1], 0.4f, 0.7f, lanes.temp());
        float[] lamp = lamplight(lanes, p, n);
        for (int c = 0; c < 3; c++) {
            float[] sum = vertices.varying(SOFT_LIGHT + c);
            lanes.affine(sky, horizon, lamp, SKY[c], HORIZON[c], LAMP[c], prop.glow(), sum);
        }
    }

    @Override
    public void shade(Fragments f) {
        Lanes lanes = f.lanes();
        int[] texels = prop.texture().sample(f, Sampler.TRILINEAR, U, V, lanes.tempInts());
        float[] sun = lanes.max(f.varying(SUNWARD), 0, f.varying(SUNWARD));
        float[] scratch = lanes.temp();
        if (prop.shadowed()) {
            shadows.depths.compare(lanes, f.varying(SHADOW), f.varying(SHADOW + 1), f.varying(SHADOW + 2), scratch);
            lanes.mul(sun, scratch, sun);
        }
        for (int c = 0; c < 3; c++) {
            float[] light = lanes.mulAdd(sun, SUN[c], f.varying(SOFT_LIGHT + c), f.varying(SOFT_LIGHT + c));
            // The division rolls highlights off, and the square root stands in for the sRGB curve.
            lanes.sqrt(lanes.div(light, lanes.mulAdd(light, 0.7f, 0.56f, scratch), light), light);
            lanes.mul(light, lanes.unpack(texels, c, scratch), light);
            lanes.mix(light, lanes.fill(AIR[c], scratch), f.varying(HAZE), light);
        }
        f.setColor(f.varying(SOFT_LIGHT), f.varying(SOFT_LIGHT + 1), f.varying(SOFT_LIGHT + 2), lanes.fill(1, scratch));
    }

    /** The light of the orb in the temple, which falls off with the square of the distance. It overwrites p. */
    private static float[] lamplight(Lanes lanes, float[][] p, float[][] n) {
        lanes.add(p[1], -Island.ORB_HEIGHT, p[1]);
        float[] squared = lanes.max(lanes.dot(p[0], p[1], p[2], p[0], p[1], p[2], lanes.temp()), 12, lanes.temp());
        lanes.normalize(p[0], p[1], p[2]);
        float[] facing = lanes.dot(p[0], p[1], p[2], n[0], n[1], n[2], lanes.temp());
        return lanes.div(lanes.max(lanes.mulAdd(facing, -14, 2, facing), 0, facing), squared, facing);
    }

    private float[][] toWorld(Vertices vertices, int attribute) {
        Lanes lanes = vertices.lanes();
        Matrix4fc matrix = attribute == Vertices.NORMAL ? prop.placement().normal(new Matrix4f()) : prop.placement();
        float[] x = vertices.attribute(attribute, 0);
        float[] y = vertices.attribute(attribute, 1);
        float[] z = vertices.attribute(attribute, 2);
        float[][] world = new float[3][];
        for (int row = 0; row < 3; row++) {
            world[row] = lanes.transformPoint(matrix, row, x, y, z, lanes.temp());
        }
        return world;
    }

    private static float[] dot(Lanes lanes, float[][] a, Vector3fc b, float[] out) {
        return lanes.affine(a[0], a[1], a[2], b.x(), b.y(), b.z(), 0, out);
    }
}
