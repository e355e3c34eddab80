package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.Mesh;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.VectorSupport;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;
import org.rastrum.state.Sampler.Wrap;
import org.rastrum.state.Topology;

/** Anisotropic filtering against many points in each pixel. */
class AnisotropyTest {
    private static final int SIDE = 96;
    private static final int POINTS = 24;
    private static final Sampler SHARP = Sampler.TRILINEAR.withAnisotropy(16);

    /** Random blocks of 8 by 8 texels, in a texture that is not square. */
    private static final Texture BLOCKS = blocks(256, 128);

    private static Texture blocks(int width, int height) {
        int[] colors = new Random(1).ints(width * height).toArray();
        return Texture.of(
                width,
                height,
                IntStream.range(0, width * height)
                        .map(i -> colors[i / width / 8 * width + i % width / 8])
                        .toArray());
    }

    /** A floor that fills the picture, and runs from a distance of 1 to one of {@code far}, seen by a rolled camera. */
    private record Floor(double far, double roll) {
        private static final double REACH = 1.5;

        double distance(double x, double y) {
            double up = (y * Math.cos(roll) - x * Math.sin(roll) + REACH) / (2 * REACH);
            return 1 / (1 - up + up / far);
        }

        float u(double x, double y) {
            return (float) (0.15 * (x * Math.cos(roll) + y * Math.sin(roll)) * distance(x, y));
        }

        float v(double x, double y) {
            return (float) (3 * distance(x, y) + 0.4 * u(x, y));
        }

        int[] draw(Renderer renderer, Sampler sampler) {
            float[] positions = new float[16];
            float[] uv = new float[8];
            for (int corner = 0; corner < 4; corner++) {
                int x = corner % 2 * 2 - 1;
                int y = corner / 2 * 2 - 1;
                float w = (float) distance(x, y);
                System.arraycopy(new float[] {x * w, y * w, 0, w}, 0, positions, 4 * corner, 4);
                uv[2 * corner] = u(x, y);
                uv[2 * corner + 1] = v(x, y);
            }
            Mesh mesh = Mesh.builder(Topology.TRIANGLE_STRIP, 4, positions)
                    .attribute(Vertices.COLOR, 2, uv)
                    .build();
            int[] pixels = new int[SIDE * SIDE];
            Draws.render(
                    renderer,
                    Framebuffer.wrap(pixels, 0, SIDE, SIDE, SIDE),
                    pass -> pass.draw(mesh, Draws.clipSpace(2, -1), Shaders.texture(BLOCKS, sampler)));
            return pixels;
        }

        int supersample(int pixel) {
            int[] sums = new int[4];
            for (int i = 0; i < POINTS * POINTS; i++) {
                int row = pixel / SIDE * POINTS + i / POINTS;
                double x = (pixel % SIDE * POINTS + i % POINTS + 0.5) * 2 / (SIDE * POINTS) - 1;
                double y = 1 - (row + 0.5) * 2 / (SIDE * POINTS);
                int color = BLOCKS.sample(Sampler.BILINEAR, u(x, y), v(x, y));
                for (int channel = 0; channel < 4; channel++) {
                    sums[channel] += color >>> 8 * channel & 255;
                }
            }
            return IntStream.range(0, 4)
                    .map(channel -> Math.round((float) sums[channel] / (POINTS * POINTS)) << 8 * channel)
                    .sum();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, Math.PI / 4, Math.PI / 2, 4})
    void moreTapsComeCloserToTheTruePicture(double roll) {
        Floor floor = new Floor(8, roll);
        int[] probes = new Random(2).ints(1000, 0, SIDE * SIDE).toArray();
        int[] truth = IntStream.of(probes).map(floor::supersample).toArray();
        double[] errors = IntStream.of(1, 2, 4, 16)
                .mapToObj(most -> floor.draw(Draws.RENDERER, Sampler.TRILINEAR.withAnisotropy(most)))
                .mapToDouble(pixels -> IntStream.range(0, probes.length)
                        .map(i -> Draws.difference(pixels[probes[i]], truth[i]))
                        .average()
                        .orElseThrow())
                .toArray();
        assertThat(errors).isSortedAccordingTo((a, b) -> Double.compare(b, a));
        // Along a diagonal of the screen, a tap is up to 1.4 times as wide as the footprint.
        boolean diagonal = Math.abs(Math.sin(2 * roll)) > 0.9;
        assertThat(errors[3]).isLessThan(errors[0] / (diagonal ? 2.5 : 7));
    }

    @Test
    void vectorKernelsGiveTheSameBits() {
        assumeTrue(VectorSupport.obstacle().isEmpty());
        Floor floor = new Floor(30, 0.3);
        try (Renderer vector =
                Renderer.builder().threads(1).kernels(Kernels.VECTOR).build()) {
            assertThat(floor.draw(vector, SHARP)).isEqualTo(floor.draw(Draws.RENDERER, SHARP));
        }
    }

    /** The gradients are in texels of {@link #BLOCKS}. */
    private static int sample(Texture texture, Sampler sampler, float dudx, float dvdx, float dudy, float dvdy) {
        return Draws.render(
                        1,
                        1,
                        pass -> Draws.cover(pass, 0.5, fragments -> {
                            Lanes lanes = fragments.lanes();
                            texture.sampleGradient(
                                    lanes,
                                    sampler,
                                    lanes.constant(0.31f),
                                    lanes.constant(0.62f),
                                    lanes.constant(dudx / BLOCKS.width()),
                                    lanes.constant(dvdx / BLOCKS.height()),
                                    lanes.constant(dudy / BLOCKS.width()),
                                    lanes.constant(dvdy / BLOCKS.height()),
                                    fragments.color());
                        }))
                .getPixel(0, 0);
    }

    @Test
    void roundAndMagnifiedFootprintsTakeTheUsualTap() {
        for (float[] g : new float[][] {{5, 0, 0, 5}, {9, 0, 0, 6}, {3, 4, -6, 4}, {1.2f, 0, 0, 0.01f}, {0, 0, 0, 0}}) {
            assertThat(sample(BLOCKS, SHARP, g[0], g[1], g[2], g[3]))
                    .isEqualTo(sample(BLOCKS, Sampler.TRILINEAR, g[0], g[1], g[2], g[3]));
        }
        assertThat(sample(BLOCKS, Sampler.BILINEAR.withAnisotropy(16), 40, 0, 0, 1))
                .isEqualTo(sample(BLOCKS, Sampler.BILINEAR, 40, 0, 0, 1));
    }

    @Test
    void aPlainColourStaysAsItIsUnderAnyGradient() {
        Texture plain = Texture.of(
                256, 128, IntStream.generate(() -> 0xFF01FE80).limit(256 * 128).toArray());
        for (int most = 2; most <= 16; most++) {
            Sampler sampler = SHARP.withAnisotropy(most).withWrap(Wrap.values()[most % 3]);
            for (float odd : new float[] {50, Float.NaN, Float.POSITIVE_INFINITY, -Float.MAX_VALUE, 1e12f, -1e-40f}) {
                assertThat(sample(plain, sampler, odd, 0, 0, 1)).isEqualTo(0xFF01FE80);
                assertThat(sample(plain, sampler, 1, odd, 2, odd)).isEqualTo(0xFF01FE80);
            }
        }
    }

    @Test
    void theNumberOfTapsIsCheckedAndKept() {
        assertThatIllegalArgumentException().isThrownBy(() -> SHARP.withAnisotropy(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SHARP.withAnisotropy(17))
                .withMessage("the anisotropy must be from 1 to 16, not 17");
        assertThat(SHARP.withWrap(Wrap.CLAMP).anisotropy()).isEqualTo(16);
        assertThat(SHARP.withAnisotropy(1)).isEqualTo(Sampler.TRILINEAR);
    }
}
