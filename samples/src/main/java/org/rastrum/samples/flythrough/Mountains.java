package org.rastrum.samples.flythrough;

import static org.rastrum.samples.common.Turns.around;
import static org.rastrum.samples.common.Turns.point;
import static org.rastrum.samples.common.Turns.sin;

import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.mesh.MeshMaker;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.VertexShader;
import org.rastrum.shader.Vertices;

/** The ranges around the lake. They fill much of the picture and are far away, so they are lit per vertex. */
final class Mountains {
    // Red, green and blue.
    private static final float[] SHADE = {0.13f, 0.15f, 0.31f};
    private static final float[] SUNLIT = {0.34f, 0.16f, 0.05f};
    private static final float[] AIR = {0.84f, 0.52f, 0.54f};

    private final Mesh ranges = ranges();

    void draw(RenderPass pass, Matrix4fc camera) {
        pass.draw(
                ranges,
                VertexShader.of(3, vertices -> light(vertices, camera)),
                f -> f.setColor(
                        f.varying(0), f.varying(1), f.varying(2), f.lanes().constant(1)));
    }

    private static void light(Vertices vertices, Matrix4fc camera) {
        Lanes lanes = vertices.lanes();
        vertices.project(camera);
        float[] sun = lanes.affine(
                vertices.attribute(Vertices.NORMAL, 0),
                vertices.attribute(Vertices.NORMAL, 1),
                vertices.attribute(Vertices.NORMAL, 2),
                Sky.LIGHT.x(),
                Sky.LIGHT.y(),
                Sky.LIGHT.z(),
                0,
                lanes.temp());
        lanes.max(sun, 0, sun);

        // Clip-space w is the distance ahead. The air thins with height.
        float[] haze = lanes.mul(vertices.attribute(Vertices.POSITION, 1), -1 / 150f, lanes.temp());
        lanes.mul(lanes.exp2(haze, haze), vertices.position(3), haze);
        lanes.sub(1, lanes.exp2(lanes.mul(haze, -1 / 850f, haze), haze), haze);
        for (int c = 0; c < 3; c++) {
            float[] color = lanes.mulAdd(sun, SUNLIT[c], SHADE[c], vertices.varying(c));
            lanes.mix(color, lanes.constant(AIR[c]), haze, color);
        }
    }

    /** Three rings, each farther and higher than the last, with a gap for the sun. */
    private static Mesh ranges() {
        MeshMaker maker = new MeshMaker();
        for (int range = 1; range <= 3; range++) {
            int seed = 5 * range;
            double distance = 140 + 130 * range * range;
            double peak = 0.125 * distance * (0.4 + 0.3 * range);
            maker.surface(256, 3, 1, 1, (u, v) -> {
                Vector3f foot = around(-u, 1, 0);
                double ridges = 1 - Math.abs(2 * Noise.fractal(16 * u, v + seed, 16, 5) - 1);
                double gap = 0.3 + 0.7 * Textures.ramp(0.15, 0.75, foot.distance(Sky.SUN));
                double radius = distance * (1 + 0.3 * v);
                return point(foot.x * radius, peak * gap * ridges * ridges * sin(v / 4), foot.z * radius);
            });
        }
        return maker.build();
    }
}
