package org.rastrum.samples.flythrough;

import static org.rastrum.samples.common.Turns.around;
import static org.rastrum.samples.common.Turns.cos;
import static org.rastrum.samples.common.Turns.sin;
import static org.rastrum.samples.flythrough.Textures.mix;
import static org.rastrum.samples.flythrough.Textures.ramp;

import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.mesh.MeshMaker;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;

/** A sunset, painted once into a panorama and shown on the inside of a dome. */
final class Sky {
    /** The direction towards the sun. */
    static final Vector3fc SUN = around(0.69, 1, 0.115).normalize();

    /** The light is a stage trick: higher than the sun and more to the side, so that the temple is no silhouette. */
    static final Vector3fc LIGHT = around(0.772, 1, 0.27).normalize();

    private static final Sampler PANORAMA = new Sampler(
            Sampler.Filter.LINEAR, Sampler.Filter.LINEAR, Sampler.Mip.NONE, Sampler.Wrap.REPEAT, Sampler.Wrap.CLAMP);

    private final Mesh dome = new MeshMaker()
            .surface(48, 12, 1, 1, (u, v) -> direction(u, v).mul(2000))
            .build();
    private final Texture panorama = Textures.paint(2048, 384, (u, v) -> colorTowards(direction(u, v)));

    void draw(RenderPass pass, Matrix4fc camera) {
        pass.draw(dome, Shaders.transform(camera, Vertices.UV, 2), Shaders.texture(panorama, PANORAMA));
    }

    /** Most rows go to the low sky, where the camera looks. */
    private static Vector3f direction(double u, double v) {
        double elevation = (0.3 * v + 0.7 * v * v * v) * 0.255 - 0.005;
        return around(-u, cos(elevation), sin(elevation));
    }

    private static Vector3f colorTowards(Vector3f ray) {
        double height = Math.max(ray.y, 0);
        double fromSun = ray.distance(SUN);
        double sunSide = ramp(1.5, 0, fromSun);
        Vector3f horizon = mix(Textures.rgb(0xD98C8C), Textures.rgb(0xFF9F45), sunSide);
        Vector3f middle = mix(Textures.rgb(0x7F7CB4), Textures.rgb(0xD38A8A), sunSide * sunSide);
        Vector3f color = mix(horizon, middle, ramp(-0.02, 0.24, height));
        color = mix(color, Textures.rgb(0x27407F), ramp(0.06, 0.55, height));
        color = mix(color, Textures.rgb(0xFFD98F), 1 / (1 + 70 * fromSun * fromSun));

        // The clouds lie in a flat layer. Where it thins towards the sun, they catch its light.
        double x = ray.x / (height + 0.14);
        double z = ray.z / (height + 0.14);
        double density = cloudiness(x, z);
        double sunward = cloudiness(x + 0.12 * SUN.x(), z + 0.12 * SUN.z());
        Vector3f bright = mix(Textures.rgb(0xF7A595), Textures.rgb(0xFFDDA0), sunSide * sunSide);
        Vector3f dark = mix(Textures.rgb(0x5E5588), Textures.rgb(0xA8687A), sunSide);
        Vector3f cloud = mix(dark, bright, ramp(-0.1, 0.1, density - sunward - 0.7 * (density - 0.6)));
        color = mix(color, cloud, 0.9 * ramp(0.52, 0.64, density) * ramp(0.02, 0.13, height));

        color = mix(color, Textures.rgb(0xFFF3CF), 1 / (1 + 700 * fromSun * fromSun));
        return mix(color, Textures.rgb(0xFFFEF6), ramp(0.024, 0.017, fromSun));
    }

    private static double cloudiness(double x, double z) {
        return Noise.fractal(1.3 * x + 11.3, 1.7 * z + 2.9, 256, 5);
    }
}
