package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rastrum.pipeline.Draws.cover;
import static org.rastrum.pipeline.Draws.render;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rastrum.Framebuffer;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;
import org.rastrum.state.Sampler.Filter;
import org.rastrum.state.Sampler.Mip;
import org.rastrum.state.Sampler.Wrap;
import org.rastrum.state.Topology;

/** Sampling against OpenGL's formulas, in double precision. */
class TextureTest {
    private static int wrap(int i, int size, Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> Math.floorMod(i, size);
            case CLAMP -> Math.max(0, Math.min(i, size - 1));
            case MIRROR -> Math.min(Math.floorMod(i, 2 * size), 2 * size - 1 - Math.floorMod(i, 2 * size));
        };
    }

    private static int sample(Texture texture, Sampler sampler, float u, float v, float level) {
        return render(
                        1,
                        1,
                        pass -> cover(pass, 0.5, fragments -> {
                            Lanes lanes = fragments.lanes();
                            texture.sampleLevel(
                                    lanes,
                                    sampler,
                                    lanes.constant(u),
                                    lanes.constant(v),
                                    lanes.constant(level),
                                    fragments.color());
                        }))
                .getPixel(0, 0);
    }

    @Property(tries = 300, seed = "1")
    void filtersAndWrapsAtAnySize(@ForAll long seed, @ForAll Filter filter, @ForAll Wrap wrapU, @ForAll Wrap wrapV) {
        Random random = new Random(seed);
        int width = random.nextInt(1, 12);
        int height = random.nextInt(1, 12);
        int[] texels = Drill.ints(random, width * height, -1);
        double x = random.nextInt(-30, 30) + random.nextDouble(0.01, 0.99);
        double y = random.nextInt(-30, 30) + random.nextDouble(0.01, 0.99);
        Texture texture = Texture.of(width, height, texels);
        Sampler sampler = new Sampler(filter, filter, Mip.NONE, wrapU, wrapV);
        int actual = sample(texture, sampler, (float) (x / width), (float) (y / height), 0);
        assertThat(texture.sample(sampler, (float) (x / width), (float) (y / height)))
                .isEqualTo(actual);

        double left = filter == Filter.LINEAR ? x - 0.5 : Math.floor(x);
        double top = filter == Filter.LINEAR ? y - 0.5 : Math.floor(y);
        for (int shift = 0; shift < 32; shift += 8) {
            double expected = 0;
            for (int corner = 0; corner < 4; corner++) {
                int i = (int) Math.floor(left) + corner % 2;
                int j = (int) Math.floor(top) + corner / 2;
                int texel = texels[wrap(j, height, wrapV) * width + wrap(i, width, wrapU)];
                expected += (1 - Math.abs(i - left)) * (1 - Math.abs(j - top)) * ((texel >>> shift) & 255);
            }
            assertThat((double) ((actual >>> shift) & 255))
                    .isCloseTo(expected, within(filter == Filter.LINEAR ? 2.0 : 0));
        }
    }

    @Property(tries = 60, seed = "2")
    void everyLevelKeepsTheAverageAtAnySize(@ForAll long seed) {
        Random random = new Random(seed);
        int width = random.nextInt(1, random.nextBoolean() ? 5 : 300);
        int height = random.nextInt(1, random.nextBoolean() ? 5 : 300);
        int[] texels = IntStream.range(0, width * height)
                .map(i -> 0x7700 | (i % width * 255 / width))
                .toArray();
        Texture texture = Texture.of(width, height, texels);
        double average =
                IntStream.of(texels).map(texel -> texel & 255).average().orElseThrow();
        assertThat((double) (sample(texture, Sampler.TRILINEAR, 0.3f, 0.9f, 99) & 255))
                .isCloseTo(average, within(3.0));
        for (float level = 0; level < 9; level += 0.7f) {
            // Levels that overlapped, or a border left empty, would show in the constant channel.
            assertThat(sample(texture, Sampler.TRILINEAR, 0, 1, level) >> 8).isEqualTo(0x77);
        }
    }

    /** Stripes one texel wide are black or white on level 0, and grey on every other. */
    private static int stripesAt(double texelsPerPixel, Sampler sampler, Texture.Mipmaps mipmaps) {
        Texture stripes = Texture.of(
                64,
                64,
                IntStream.range(0, 64 * 64).map(i -> i % 2 == 0 ? 0 : 255).toArray(),
                mipmaps);
        float step = (float) (texelsPerPixel / 64);
        float u = 0.5f / 64 - step / 2;
        float[] uv = {u, 0, u + 2 * step, 0, u, 0};
        return render(
                        1,
                        1,
                        pass -> pass.draw(
                                Draws.inPixels(pass, Topology.TRIANGLES, 0.5, 0, 0, 2, 0, 0, 2)
                                        .attribute(Vertices.COLOR, 2, uv)
                                        .build(),
                                Draws.clipSpace(2, -1),
                                Shaders.texture(stripes, sampler)))
                .getPixel(0, 0);
    }

    @Test
    void derivativesChooseTheLevel() {
        Texture.Mipmaps stored = Texture.Mipmaps.AS_STORED;
        assertThat(stripesAt(1, Sampler.TRILINEAR, stored)).isZero();
        assertThat(stripesAt(Math.sqrt(2), Sampler.TRILINEAR, stored)).isCloseTo(64, within(1));
        assertThat(stripesAt(2, Sampler.TRILINEAR, stored)).isEqualTo(128);
        assertThat(stripesAt(2, Sampler.TRILINEAR, Texture.Mipmaps.SRGB)).isEqualTo(188);
        assertThat(stripesAt(2, Sampler.TRILINEAR, Texture.Mipmaps.NONE)).isZero();
        assertThat(stripesAt(2, Sampler.BILINEAR, stored)).isZero();
        Sampler nearestLevel = new Sampler(Filter.NEAREST, Filter.LINEAR, Mip.NEAREST, Wrap.REPEAT, Wrap.REPEAT);
        assertThat(stripesAt(1.3, nearestLevel, stored)).isZero();
        assertThat(stripesAt(1.5, nearestLevel, stored)).isEqualTo(128);
    }

    @Test
    void anyCoordinateIsSafe() {
        Texture texture = Texture.of(3, 2, new int[] {5, 5, 5, 5, 5, 5});
        for (Wrap wrap : Wrap.values()) {
            for (float odd : new float[] {Float.NaN, Float.POSITIVE_INFINITY, -Float.MAX_VALUE, 1e9f, -1e-40f}) {
                assertThat(sample(texture, Sampler.TRILINEAR.withWrap(wrap), odd, -odd, odd))
                        .isEqualTo(5);
            }
        }
    }

    @Test
    void renderedColourAndDepthCanBeSampled() {
        Framebuffer first =
                render(100, 70, pass -> Draws.draw(pass, Topology.TRIANGLE_FAN, 0.25, 9, 0, 0, 80, 0, 80, 35, 0, 35));
        Texture color = new Texture(100, 70, Texture.Mipmaps.NONE);
        DepthTexture depth = new DepthTexture(100, 70);
        first.copyColorTo(color);
        first.copyDepthTo(depth);
        assertThat(color.sample(Sampler.NEAREST, 0.79f, 0.49f)).isEqualTo(9);
        assertThat(color.sample(Sampler.NEAREST, 0.79f, 0.51f)).isZero();

        float[] seen = new float[3];
        render(
                1,
                1,
                pass -> cover(pass, 0.5, fragments -> {
                    Lanes lanes = fragments.lanes();
                    float[] v = lanes.constant(0.2f);
                    seen[0] = depth.sample(lanes, lanes.constant(0.7f), v, lanes.temp())[0];
                    seen[1] = depth.sample(lanes, lanes.constant(7), v, lanes.temp())[0];
                    seen[2] = depth.compare(lanes, lanes.constant(0.7975f), v, lanes.constant(0.5f), lanes.temp())[0];
                }));
        assertThat(seen).containsExactly(0.25f, 1, 0.25f);
    }

    @Test
    void anOpaqueFramebufferGivesAnOpaqueTextureWhereNothingWasDrawn() {
        int[] rgb = {7, 0x00112233, 0x80445566, 7};
        Texture texture = new Texture(2, 1, Texture.Mipmaps.NONE);
        Framebuffer.wrap(rgb, 1, 2, 2, 1, Framebuffer.Option.OPAQUE).copyColorTo(texture);
        assertThat(texture.sample(Sampler.NEAREST, 0.25f, 0.5f)).isEqualTo(0xFF112233);
        assertThat(texture.sample(Sampler.NEAREST, 0.75f, 0.5f)).isEqualTo(0xFF445566);
        assertThat(rgb).containsExactly(7, 0x00112233, 0x80445566, 7);
    }
}
