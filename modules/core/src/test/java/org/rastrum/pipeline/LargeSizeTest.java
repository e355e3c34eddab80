package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Connectivity;
import org.rastrum.Framebuffer;
import org.rastrum.Mesh;
import org.rastrum.RenderPass;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.Interpolation;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.FragmentShader;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

/** Thin pictures and textures with the longest sides are right all the way along. A place is (along, across). */
@ParameterizedClass
@CsvSource({"16384, true", "16384, false", "32767, true", "32767, false"})
record LargeSizeTest(int side, boolean wide) {
    private static final int ACROSS = 8;
    private static final int WHITE = 0xFFFFFFFF;

    @ParameterizedTest
    @EnumSource(names = {"OBJECT_IDS", "MULTISAMPLE"})
    void trianglesCoverEachPixelOnceUpToTheirEdge(Framebuffer.Option option) {
        double end = side - 2;
        Framebuffer target = render(
                pass -> {
                    pass.setState(Draws.COUNTING);
                    Draws.draw(pass, Topology.TRIANGLE_STRIP, 0.5, 1, xy(0, 0, end, 0, 0, ACROSS, end, ACROSS));
                },
                option);
        for (int across = 0; across < ACROSS; across++) {
            assertRow(target, across, along -> along < end ? 1 : 0);
        }
    }

    @Test
    void linesAndPointsReachTheLastPixel() {
        Framebuffer target = render(
                pass -> {
                    Draws.draw(pass, Topology.LINES, 0.5, 1, xy(0.5, 1.5, side - 0.5, 1.5));
                    Draws.draw(pass, Topology.POINTS, 0.25, 2, xy(side - 0.5, 3.5));
                },
                Framebuffer.Option.OBJECT_IDS);
        assertRow(target, 1, along -> along < side - 1 ? 1 : 0);
        assertRow(target, 3, along -> along == side - 1 ? 2 : 0);
        assertThat(target.getDepth(x(side - 1, 3), y(side - 1, 3))).isCloseTo(0.25f, within(1e-6f));
        assertThat(target.getObjectId(x(side - 1, 3), y(side - 1, 3))).isOne();
    }

    @Test
    void eachTexelLandsOnItsPixel() {
        int[] texels = IntStream.range(0, side).map(LargeSizeTest::colorAt).toArray();
        Texture texture = Texture.of(x(side, 1), y(side, 1), texels);
        for (Sampler.Wrap wrap : Sampler.Wrap.values()) {
            assertRow(stretch(Shaders.texture(texture, Sampler.NEAREST.withWrap(wrap))), 5, along -> texels[along]);
        }
        float last = 1 - 0.5f / side;
        assertThat(texture.sample(Sampler.NEAREST, last, last)).isEqualTo(texels[side - 1]);
    }

    /** A float names a place to 1/512 of a texel at the far end, and interpolation rounds a few times. */
    @Test
    void filteringWeighsTheRightTexels() {
        IntUnaryOperator stripes = along -> along % 2 == 0 ? WHITE : 0;
        Texture texture = Texture.of(
                x(side, 1), y(side, 1), IntStream.range(0, side).map(stripes).toArray());
        int[] row = row(stretch(Shaders.texture(texture, Sampler.BILINEAR)), 5);
        assertThat(IntStream.range(0, side)
                        .map(i -> Draws.difference(row[i], stripes.applyAsInt(i)))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(3);
    }

    @Test
    void everyMipLevelKeepsTheFarEnd() {
        int[] texels = IntStream.range(0, side)
                .map(along -> along < side / 2 ? 0 : WHITE)
                .toArray();
        Texture texture = Texture.of(x(side, 1), y(side, 1), texels);
        Sampler sampler = Sampler.TRILINEAR.withWrap(Sampler.Wrap.CLAMP);
        // Pixel x reads level x. Level 12 has at least four texels, and the last level has one.
        Framebuffer levels = Draws.render(
                16,
                1,
                pass -> Draws.cover(pass, 0.5, f -> {
                    float[] end = f.lanes().constant(1);
                    texture.sampleLevel(f.lanes(), sampler, end, end, f.lanes().floor(f.x(), f.x()), f.color());
                }));
        assertThat(Arrays.copyOf(levels.pixels(), 13)).containsOnly(WHITE);
        assertThat(Draws.difference(levels.getPixel(15, 0), 0x80808080)).isLessThanOrEqualTo(2);
    }

    @Test
    void eachDepthTexelLandsOnItsPixel() {
        float[] values = new float[side];
        IntStream.range(0, side).forEach(along -> values[along] = along % 251 / 255f);
        DepthTexture depths = new DepthTexture(x(side, 1), y(side, 1));
        depths.update(0, 0, depths.width(), depths.height(), values, 0, depths.width());
        Framebuffer target = stretch(f -> {
            float[] zero = f.lanes().constant(0);
            f.setColor(
                    zero,
                    zero,
                    depths.sample(
                            f.lanes(), f.varying(0), f.varying(1), f.lanes().temp()),
                    zero);
        });
        assertRow(target, 5, along -> along % 251);
    }

    @ParameterizedTest
    @EnumSource
    void shapesAtTheFarEndMatchThoseOfASmallPicture(Antialias filter) {
        int length = 100;
        Framebuffer small =
                Draws.render(x(length, ACROSS), y(length, ACROSS), pass -> drawShapes(pass.canvas(), filter, length));
        Framebuffer large = render(pass -> drawShapes(pass.canvas(), filter, side));
        for (int across = 0; across < ACROSS; across++) {
            int[] expected = row(small, across);
            int[] actual = Arrays.copyOfRange(row(large, across), side - length, side);
            for (int i = 0; i < length; i++) {
                assertThat(Draws.difference(expected[i], actual[i]))
                        .as("(%d, %d)", i, across)
                        .isLessThanOrEqualTo(1);
            }
        }
    }

    @Test
    void plotsImagesAndFloodsRunTheWholeLength() {
        int[] colors = IntStream.range(0, side).map(LargeSizeTest::colorAt).toArray();
        Bitmap image = Bitmap.wrap(x(side, 1), y(side, 1), colors);
        Framebuffer target = render(pass -> {
            Canvas canvas = pass.canvas();
            canvas.setColor(WHITE);
            canvas.plotLine(x(0, 2), y(0, 2), x(side - 1, 2), y(side - 1, 2));
            canvas.setColor(0xFF0000FF);
            canvas.floodFill(0, 0, Connectivity.FOUR);
            canvas.drawImage(image, x(0, 4), y(0, 4), x(side, 2), y(side, 2));
            canvas.setPaint(ImagePaint.of(image)
                    .withInterpolation(Interpolation.NEAREST)
                    .withTransform(new Matrix3x2d().translate(x(0, 7), y(0, 7))));
            canvas.fillRect(x(0, 7), y(0, 7), x(side, 1), y(side, 1));
        });
        assertRow(target, 1, along -> 0xFF0000FF);
        assertRow(target, 2, along -> WHITE);
        assertRow(target, 3, along -> 0);
        assertRow(target, 5, along -> colors[along]);
        assertRow(target, 7, along -> colors[along]);
    }

    private void drawShapes(Canvas canvas, Antialias filter, int end) {
        canvas.setAntialias(filter);
        canvas.setColor(WHITE);
        canvas.translate(x(end, 0), y(end, 0));
        double[] centre = xy(-2.3, 4.1);
        canvas.fillCircle(centre[0], centre[1], 3.3);
        canvas.fillPolygon(xy(-30.2, 0.7, -9.6, 2.2, -21.3, 7.4));
        canvas.strokePolyline(xy(-60.1, 1.3, -50.7, 6.2, -35.4, 2.1), 1.4);
        double[] line = xy(-90.3, 1.2, -65.1, 6.7);
        canvas.strokeLine(line[0], line[1], line[2], line[3], 1.3);
    }

    /** Covers the picture, with varyings 0 and 1 running from 0 at its top left to 1 at its bottom right. */
    private Framebuffer stretch(FragmentShader shader) {
        Mesh cover = Mesh.builder(Topology.TRIANGLE_STRIP, 2, new float[] {-1, 1, 1, 1, -1, -1, 1, -1})
                .attribute(Vertices.COLOR, 2, new float[] {0, 0, 1, 0, 0, 1, 1, 1})
                .build();
        return render(pass -> pass.draw(cover, Draws.clipSpace(2, -1), shader));
    }

    private Framebuffer render(Consumer<RenderPass> commands, Framebuffer.Option... options) {
        return Draws.render(x(side, ACROSS), y(side, ACROSS), commands, options);
    }

    private void assertRow(Framebuffer target, int across, IntUnaryOperator expected) {
        assertArrayEquals(IntStream.range(0, side).map(expected).toArray(), row(target, across), "row " + across);
    }

    private int[] row(Framebuffer target, int across) {
        return IntStream.range(0, wide ? target.width() : target.height())
                .map(along -> target.getPixel(x(along, across), y(along, across)))
                .toArray();
    }

    /** Opaque, and far from its neighbours. */
    private static int colorAt(int along) {
        return 0xFF000000 | along * 0x9E3779;
    }

    private int x(int along, int across) {
        return wide ? along : across;
    }

    private int y(int along, int across) {
        return wide ? across : along;
    }

    private double[] xy(double... alongAndAcross) {
        return IntStream.range(0, alongAndAcross.length)
                .mapToDouble(i -> alongAndAcross[wide ? i : i ^ 1])
                .toArray();
    }
}
