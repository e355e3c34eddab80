package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.Toolkit;
import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.ImageIcon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Kernels;
import org.rastrum.Renderer;

/** Images that are drawn, both small enough to be copied and so large that they are read in place. */
class ImageSourcesTest {
    static IntStream types() {
        return IntStream.rangeClosed(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_INDEXED);
    }

    /** Returns a sub-image, at an odd place, of random blocks. */
    private static BufferedImage blocks(int width, int height, int type) {
        BufferedImage whole = new BufferedImage(width + 8, height + 5, type);
        Graphics2D g = whole.createGraphics();
        Random random = new Random(type);
        g.setComposite(AlphaComposite.Src);
        for (int y = 0; y < whole.getHeight(); y += 7) {
            for (int x = 0; x < whole.getWidth(); x += 7) {
                g.setColor(new Color(random.nextInt(), whole.getColorModel().hasAlpha()));
                g.fillRect(x, y, 7, 7);
            }
        }
        g.dispose();
        return whole.getSubimage(3, 2, width, height);
    }

    private static int worst(Comparison both) {
        return Arrays.stream(both.differences()).max().orElseThrow();
    }

    private static Comparison large(int type, Consumer<Graphics2D> program) {
        return Comparison.of(() -> new BufferedImage(411, 305, type).getSubimage(11, 5, 400, 300), program);
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyTypeIsCopiedAndScaledAsInJava2d(int type) {
        for (BufferedImage source : new BufferedImage[] {blocks(90, 70, type), blocks(420, 330, type)}) {
            for (int target :
                    new int[] {BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_3BYTE_BGR, BufferedImage.TYPE_INT_RGB}) {
                assertThat(worst(large(target, g -> g.drawImage(source, -9, 13, null))))
                        .isLessThanOrEqualTo(2);
            }
            for (Object filter : new Object[] {
                RenderingHints.VALUE_INTERPOLATION_BILINEAR, RenderingHints.VALUE_INTERPOLATION_BICUBIC
            }) {
                Comparison both = large(BufferedImage.TYPE_INT_ARGB_PRE, g -> {
                    g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, filter);
                    g.drawImage(source, 5, 7, 313, 209, null);
                });
                assertThat(worst(both)).as("%s", filter).isLessThanOrEqualTo(4);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_4BYTE_ABGR, BufferedImage.TYPE_BYTE_GRAY})
    void anImageThatReplacesOneOfItsTypeKeepsItsBits(int type) {
        BufferedImage source = blocks(420, 330, type);
        Comparison both = large(type, g -> {
            g.fillRect(0, 0, 50, 50);
            g.setComposite(AlphaComposite.Src);
            g.clipRect(7, 9, 380, 280);
            g.drawImage(source, 20, -4, null);
            g.fillRect(100, 100, 50, 50);
        });
        assertThat(Arrays.mismatch(Comparison.pixels(both.rastrum()), Comparison.pixels(both.java2d())))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 300})
    void anImageMayChangeStraightAfterTheCall(int side) {
        Comparison both = large(BufferedImage.TYPE_INT_ARGB, g -> {
            BufferedImage reused = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
            for (int i = 0; i < 6; i++) {
                reused.setRGB(i / 2, 3, 0x404040 * (i / 2 + 1));
                g.drawImage(reused, 25 * i, 0, null);
                g.setPaint(new TexturePaint(reused, new Rectangle(25 * i, 200, side, side)));
                g.fillRect(25 * i, 200, 20, 20);
            }
        });
        assertThat(worst(both)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 40, 60, 90, 100, 150, 180, 200, 300})
    void nearestScalingBreaksTiesAsJava2dDoes(int side) {
        BufferedImage source = new BufferedImage(120, 120, BufferedImage.TYPE_INT_RGB);
        source.setRGB(0, 0, 120, 120, new Random(1).ints(120 * 120).toArray(), 0, 120);
        assertThat(worst(large(BufferedImage.TYPE_INT_RGB, g -> g.drawImage(source, -7, 3, side, side, null))))
                .isZero();
    }

    @Test
    void rastersThatCallersBuildThemselvesAreReadAndDrawnOn() {
        int side = 300;
        byte[] bytes = new byte[3 * side * side + 54];
        new Random(1).nextBytes(bytes);
        List<BufferedImage> images = List.of(
                like(
                        BufferedImage.TYPE_BYTE_INDEXED,
                        Raster.createPackedRaster(
                                new DataBufferByte(bytes, side * side), side, side, side, new int[] {255}, null)),
                like(
                        BufferedImage.TYPE_BYTE_GRAY,
                        Raster.createInterleavedRaster(
                                new DataBufferByte(bytes, bytes.length), side, side, side, 1, new int[] {15}, null)),
                like(
                        BufferedImage.TYPE_3BYTE_BGR,
                        Raster.createInterleavedRaster(
                                new DataBufferByte(bytes, 3 * side * side, 54),
                                side,
                                side,
                                3 * side,
                                3,
                                new int[] {2, 1, 0},
                                null)));
        for (BufferedImage source : images) {
            BufferedImage copy = new BufferedImage(side, side, source.getType());
            Comparison.run(RastrumGraphics.create(copy), g -> g.drawImage(source, 0, 0, null));
            assertThat(Arrays.mismatch(Comparison.pixels(copy), Comparison.pixels(source)))
                    .isEqualTo(-1);
            Comparison.run(RastrumGraphics.create(source), g -> g.fillRect(0, 0, 1, 1));
            assertThat(source.getRGB(0, 0)).isEqualTo(-1);
        }
    }

    private static BufferedImage like(int type, WritableRaster raster) {
        return new BufferedImage(new BufferedImage(1, 1, type).getColorModel(), raster, false, null);
    }

    @Test
    void aTransformOperationMovesTheImageAndAddsNothing() {
        BufferedImage source = blocks(40, 30, BufferedImage.TYPE_INT_RGB);
        for (AffineTransform map : new AffineTransform[] {
            AffineTransform.getScaleInstance(-1, 1),
            AffineTransform.getQuadrantRotateInstance(1),
            AffineTransform.getTranslateInstance(20, 20)
        }) {
            AffineTransformOp op = new AffineTransformOp(map, AffineTransformOp.TYPE_NEAREST_NEIGHBOR);
            assertThat(worst(Comparison.of(g -> g.drawImage(source, op, 60, 10))))
                    .isZero();
        }
    }

    @Test
    void aBackgroundFillsWhatLiesOutsideTheImage() {
        BufferedImage source = blocks(40, 30, BufferedImage.TYPE_INT_ARGB);
        Comparison both = Comparison.of(g -> g.drawImage(source, 5, 5, 75, 65, -10, -10, 60, 50, Color.CYAN, null));
        assertThat(worst(both)).isLessThanOrEqualTo(1);
    }

    @Test
    void aSpriteComesFromItsPlaceOnAToolkitSheet() {
        Image produced = Toolkit.getDefaultToolkit()
                .createImage(blocks(120, 90, BufferedImage.TYPE_INT_ARGB).getSource());
        Image sheet = new ImageIcon(produced).getImage();
        Comparison both = Comparison.of(g -> {
            g.drawImage(sheet, 10, 10, 42, 42, 64, 30, 96, 62, null);
            g.drawImage(sheet, 150, 20, 70, 100, 100, 70, 140, 110, null);
        });
        assertThat(worst(both)).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_3BYTE_BGR, BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_BYTE_BINARY})
    void memoryFollowsWhatIsDrawnAndNotTheSizeOfAnImage(int type) {
        BufferedImage photo = new BufferedImage(3000, 2000, type);
        BufferedImage thumbnail = new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Renderer renderer =
                Renderer.builder().threads(1).kernels(Kernels.SCALAR).build()) {
            Runnable job = () -> {
                Comparison.run(RastrumGraphics.create(photo, renderer), g -> g.fillRect(0, 0, 100, 100));
                Comparison.run(
                        RastrumGraphics.create(thumbnail, renderer), g -> g.drawImage(photo, 0, 0, 60, 40, null));
            };
            job.run();
            long before = threads.getCurrentThreadAllocatedBytes();
            job.run();
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1 << 20);
        }
        assertThat(thumbnail.getRGB(1, 1)).isEqualTo(-1);
    }
}
