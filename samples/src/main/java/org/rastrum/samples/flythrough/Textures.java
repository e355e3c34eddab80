package org.rastrum.samples.flythrough;

import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.rastrum.mesh.Surface;
import org.rastrum.samples.common.Turns;
import org.rastrum.shader.Pixel;
import org.rastrum.shader.Texture;

/** The scene's textures, each a formula over the unit square. */
final class Textures {
    private Textures() {}

    static Texture marble() {
        return paint(256, 256, Textures::marbleAt);
    }

    /** The grooves of a column are painted: as geometry they would be triangles one pixel wide. */
    static Texture flutedMarble() {
        return paint(128, 128, (u, v) -> marbleAt(u, v).mul((float) (0.93 + 0.1 * Turns.sin(14 * u))));
    }

    private static Vector3f marbleAt(double u, double v) {
        double vein = Math.abs(Noise.fractal(4 * u, 4 * v, 4, 5) - 0.5);
        Vector3f stone = mix(rgb(0xF4EDE2), rgb(0xDCCDB8), Noise.fractal(8 * u, 8 * v, 8, 4));
        return mix(stone, rgb(0xB3A495), 0.45 * ramp(0.025, 0, vein));
    }

    /** Courses of blocks, every second one shifted by half a block. */
    static Texture masonry() {
        return paint(256, 256, (u, v) -> {
            int course = (int) (8 * v);
            double along = 4 * u + 0.5 * course;
            double toJoint = Math.min(2 * Math.abs(along - Math.rint(along)), Math.abs(8 * v - Math.rint(8 * v)));
            Vector3f block = mix(rgb(0xE6D3B6), rgb(0xBFA485), Noise.cell((int) along % 4, course));
            block = mix(block, rgb(0x99866F), 0.7 * ramp(0.4, 0.9, Noise.fractal(16 * u, 16 * v, 16, 4)));
            return mix(block, rgb(0x6E5C4C), 0.8 * ramp(0.07, 0.01, toJoint));
        });
    }

    static Texture mottled(int from, int to) {
        return paint(128, 128, (u, v) -> mix(rgb(from), rgb(to), ramp(0.3, 0.7, Noise.fractal(8 * u, 8 * v, 8, 4))));
    }

    /** Makes a texture whose red, green and blue are a function's x, y and z. As on a surface, v runs upwards. */
    static Texture paint(int width, int height, Surface colors) {
        int[] texels = new int[width * height];
        IntStream.range(0, height).parallel().forEach(y -> {
            for (int x = 0; x < width; x++) {
                Vector3fc color = colors.at((x + 0.5) / width, 1 - (y + 0.5) / height);
                texels[y * width + x] = Pixel.rgb(color.x(), color.y(), color.z());
            }
        });
        return Texture.of(width, height, texels);
    }

    static Vector3f rgb(int rgb) {
        return new Vector3f((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255).div(255);
    }

    /** Moves the first colour towards the second, in place. */
    static Vector3f mix(Vector3f color, Vector3f other, double amount) {
        return color.lerp(other, (float) amount);
    }

    /** Eases from 0 to 1 as a value goes from one edge to the other. */
    static double ramp(double from, double to, double value) {
        double t = Math.min(Math.max((value - from) / (to - from), 0), 1);
        return t * t * (3 - 2 * t);
    }
}
