package org.rastrum.samples.flythrough;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;

/**
 * Both shaders of everything solid: a texture under a warm sun and a cool sky, with shadows and glints. What
 * changes slowly over a surface is worked out per vertex, which leaves the pixels little to do.
 */
record Sunlight(Prop prop, Matrix4fc camera, Vector3fc eye, DepthTexture shadows)
        implements VertexShader, FragmentShader {
    // The varyings. Each costs time in every pixel. The last has three components.
    private static final int U = 0;
    private static final int V = 1;
    private static final int SUNWARD = 2;
    private static final int WARMTH = 3;
    private static final int SHADOW = 4;

    // Red, green and blue, in linear light.
    private static final float[] SUN = {5.2f, 2.3f, 0.6f};
    private static final float[] SKY = {0.08f, 0.10f, 0.23f};
    private static final float[] WARM = {0.46f, 0.185f, 0.02f};

    /** One mip level takes half the texel reads of two. */
    private static final Sampler SAMPLER = new Sampler(
            Sampler.Filter.LINEAR,
            Sampler.Filter.LINEAR,
            Sampler.Mip.NEAREST,
            Sampler.Wrap.REPEAT,
            Sampler.Wrap.REPEAT);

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
        // Patterns start at the bottom of a face, where v is 1.
        lanes.mulAdd(vertices.attribute(Vertices.UV, 1), prop.repeats(), -prop.repeats(), vertices.varying(V));

        float[] sunward = dot(lanes, n, Sky.LIGHT, vertices.varying(SUNWARD));
        float[] horizon = lanes.mulAdd(sunward, 0.5f, 0.5f, lanes.temp());
        lanes.mul(horizon, horizon, horizon);
        float[] glint =
                dot(lanes, n, eye.normalize(new Vector3f()).add(Sky.LIGHT).normalize(), lanes.temp());
        lanes.mulAdd(lanes.pow(glint, 10, glint), prop.gloss(), sunward, sunward);

        // Soft warm light comes from the glowing horizon, the orb, the clouds above and the prop itself.
        lanes.affine(horizon, lamplight(lanes, p, n), n[1], 1, 9, 0.08f, prop.glow(), vertices.varying(WARMTH));
    }

    @Override
    public void shade(Fragments f) {
        Lanes lanes = f.lanes();
        int[] texels = prop.texture().sample(f, SAMPLER, U, V, lanes.tempInts());
        float[] sun = lanes.max(f.varying(SUNWARD), 0, f.varying(SUNWARD));
        float[] scratch = lanes.temp();
        shadows.compare(lanes, f.varying(SHADOW), f.varying(SHADOW + 1), f.varying(SHADOW + 2), scratch);
        lanes.mul(sun, scratch, sun);
        float[][] rgb = new float[3][];
        for (int c = 0; c < 3; c++) {
            float[] light = lanes.mulAdd(f.varying(WARMTH), WARM[c], SKY[c], lanes.temp());
            lanes.mulAdd(sun, SUN[c], light, light);
            // The division rolls highlights off, and the square root stands in for the sRGB curve.
            lanes.sqrt(lanes.div(light, lanes.mulAdd(light, 0.7f, 0.56f, scratch), light), light);
            rgb[c] = lanes.mul(light, lanes.unpack(texels, c, scratch), light);
        }
        f.setColor(rgb[0], rgb[1], rgb[2], lanes.fill(1, scratch));
    }

    /** The light of the orb in the temple, which falls off with the square of the distance. It overwrites p. */
    private static float[] lamplight(Lanes lanes, float[][] p, float[][] n) {
        lanes.add(p[1], -Island.ORB_HEIGHT, p[1]);
        float[] squared = lanes.max(lanes.dot(p[0], p[1], p[2], p[0], p[1], p[2], lanes.temp()), 12, lanes.temp());
        lanes.normalize(p[0], p[1], p[2]);
        float[] facing = lanes.dot(p[0], p[1], p[2], n[0], n[1], n[2], lanes.temp());
        return lanes.div(lanes.max(lanes.mulAdd(facing, -15, 1.5f, facing), 0, facing), squared, facing);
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
