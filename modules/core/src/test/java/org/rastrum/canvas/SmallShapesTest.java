package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.internal.ground.kernel.VectorSupport;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.Mask;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Small paths share stamps, and masks and bitmaps are painted straight from their arrays. None of that may show. */
class SmallShapesTest {
    private static final int SIDE = 150;

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void aRepeatedPathHasThePixelsThatItHasAlone(Kernels kernels) {
        List<Consumer<Canvas>> shapes = new ArrayList<>();
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            double x = random.nextDouble() * SIDE - 10;
            double y = random.nextDouble() * SIDE - 10;
            // These share their points, and differ only in what else decides the pixels.
            int variant = random.nextInt(6);
            Path knot =
                    new Path().moveTo(x, y).quadTo(x + 30, y + 2, x + 3, y + 14).lineTo(x + 9, y - 3);
            knot.lineTo(x + 12, y + 12).lineTo(x - 2, y + 4).lineTo(x + 14, y + 3);
            int color = random.nextInt();
            shapes.add(canvas -> {
                canvas.setColor(color);
                canvas.setFillRule(variant == 1 ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
                canvas.setTransform(1, 0, 0, variant == 2 ? 0.9 : 1, 0, 0);
                canvas.setStroke(
                        Stroke.of(variant == 3 ? 1 : 2).withJoin(variant == 4 ? LineJoin.BEVEL : LineJoin.ROUND));
                if (variant < 3) {
                    canvas.fillPath(knot);
                } else {
                    canvas.strokePath(knot);
                }
            });
        }
        assertThat(draw(kernels, shapes, false)).isEqualTo(draw(Kernels.SCALAR, shapes, true));
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void aMaskOrABitmapPaintsAsItsPixelsDoOneByOne(Kernels kernels) {
        Random random = new Random(6);
        List<Consumer<Canvas>> whole = new ArrayList<>();
        List<Consumer<Canvas>> single = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            int width = 1 + random.nextInt(70);
            int height = 1 + random.nextInt(20);
            int x = random.nextInt(SIDE) - 20;
            int y = random.nextInt(SIDE) - 10;
            byte[] coverage = new byte[width * height];
            random.nextBytes(coverage);
            int[] argb = IntStream.range(0, coverage.length)
                    .map(at -> coverage[at] << 24 | 0xFF00FF)
                    .toArray();
            // Some arrays have room after their pixels, and some have not.
            int[] roomy = Arrays.copyOf(Bitmap.copyOf(width, height, argb).pixels(), argb.length + i);
            boolean masked = i % 2 == 0;
            whole.add(canvas -> {
                canvas.setColor(0xFFFF00FF);
                if (masked) {
                    canvas.fillMask(Mask.copyOf(width, height, coverage), x, y);
                } else {
                    canvas.drawPixels(Bitmap.wrap(width, height, roomy), x, y);
                }
            });
            single.add(canvas -> {
                for (int at = 0; at < argb.length; at++) {
                    canvas.setColor(argb[at]);
                    canvas.plotPoint(x + at % width, y + at / width);
                }
            });
        }
        assertThat(draw(kernels, whole, false)).isEqualTo(draw(Kernels.SCALAR, single, false));
    }

    private static int[] draw(Kernels kernels, List<Consumer<Canvas>> shapes, boolean oneByOne) {
        assumeTrue(kernels == Kernels.SCALAR || VectorSupport.obstacle().isEmpty());
        Framebuffer target = new Framebuffer(SIDE, SIDE);
        try (Renderer renderer = Renderer.builder().threads(2).kernels(kernels).build();
                RenderPass pass = renderer.begin(target)) {
            pass.clear(0xFF204060);
            pass.canvas().setAntialias(Antialias.NONE);
            pass.canvas().clipRect(3, 5, SIDE - 10, SIDE - 10);
            pass.canvas().setAntialias(Antialias.AREA);
            for (Consumer<Canvas> shape : shapes) {
                shape.accept(pass.canvas());
                if (oneByOne) {
                    pass.flush();
                }
            }
        }
        assertThat(Arrays.stream(target.pixels()).distinct().count()).isGreaterThan(100);
        return target.pixels();
    }
}
