package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** What can be drawn on. */
class ImageTargetsTest {
    static IntStream allTypes() {
        return IntStream.rangeClosed(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_INDEXED);
    }

    @ParameterizedTest
    @MethodSource("allTypes")
    void everyTypeGetsJava2dsPicture(int type) {
        Comparison both = Comparison.of(type, g -> {
            g.setColor(Color.WHITE);
            g.fillRect(10, 10, 150, 100);
            g.setColor(new Color(0x3366CC));
            g.fillRect(50, 50, 140, 90);
            g.setColor(Color.BLACK);
            g.drawRect(20, 20, 100, 100);
        });
        both.assertClose("type-" + type, 0, 0);
    }

    @ParameterizedTest
    @MethodSource("allTypes")
    void untouchedPixelsKeepTheirBits(int type) {
        BufferedImage image = noise(type);
        WritableRaster before = image.copyData(null);
        Comparison.run(RastrumGraphics.create(image), g -> {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setColor(new Color(0xC0FF0000, true));
            g.setStroke(new BasicStroke(4));
            g.drawLine(0, 0, 149, 149);
        });
        Set<Integer> changedDiagonals = new TreeSet<>();
        for (int y = 0; y < 150; y++) {
            for (int x = 0; x < 150; x++) {
                boolean same = Arrays.equals(
                        before.getPixel(x, y, (int[]) null), image.getRaster().getPixel(x, y, (int[]) null));
                if (!same) {
                    changedDiagonals.add(x - y);
                }
            }
        }
        assertThat(changedDiagonals).contains(0).isSubsetOf(-3, -2, -1, 0, 1, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 6})
    void subImagesAreDrawnInTheirPlace(int type) {
        BufferedImage theirs = RandomProgram.sample(type, 200, 150);
        BufferedImage ours = RandomProgram.sample(type, 200, 150);
        for (Graphics2D g : new Graphics2D[] {
            theirs.getSubimage(10, 5, 180, 140).getSubimage(21, 12, 100, 70).createGraphics(),
            RastrumGraphics.create(ours.getSubimage(10, 5, 180, 140).getSubimage(21, 12, 100, 70))
        }) {
            g.setColor(Color.RED);
            g.fillRect(-50, 30, 500, 500);
            g.dispose();
        }
        new Comparison(theirs, ours).assertSame("sub-image-" + type);
    }

    @Test
    void anImageWithoutAlphaStoresTranslucentResultsAtFullStrength() {
        Comparison.of(BufferedImage.TYPE_INT_RGB, g -> {
                    g.setComposite(AlphaComposite.Src);
                    g.setColor(new Color(0x80C08040, true));
                    g.fillRect(0, 0, 100, 100);
                    g.drawImage(RandomProgram.sample(BufferedImage.TYPE_INT_ARGB, 80, 80), 110, 10, null);
                })
                .assertClose("opaque-src", 3, 0);
    }

    @Test
    void pixelsSetBetweenFlushesSurviveConversion() {
        BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_4BYTE_ABGR);
        RastrumGraphics g = RastrumGraphics.create(image);
        g.fillRect(0, 0, 5, 5);
        g.flush();
        image.setRGB(7, 7, 0xFF0000FF);
        g.setColor(new Color(0x80FF0000, true));
        g.fillRect(6, 6, 5, 5);
        g.dispose();
        assertThat(image.getRGB(7, 7)).isEqualTo(0xFF80007F);
    }

    @Test
    void aPassIsDrawnOnInOrderAndGetsItsCanvasBack() {
        int[] pixels = new int[5 + 12 * 10];
        Framebuffer target = Framebuffer.wrap(pixels, 5, 12, 10, 10);
        try (Renderer renderer = Renderer.create();
                RenderPass pass = renderer.begin(target)) {
            pass.clear(0xFF000000);
            Canvas canvas = pass.canvas();
            canvas.setColor(0xFF00FF00);
            canvas.translate(4, 0);
            Comparison.run(RastrumGraphics.create(pass), g -> {
                g.setColor(Color.RED);
                g.fillRect(0, 0, 6, 1);
                g.clip(new Rectangle(0, 5, 1, 1));
                g.copyArea(0, 0, 6, 1, 0, 5);
            });
            canvas.fillRect(0, 0, 1, 1);
        }
        assertThat(new int[] {target.getPixel(3, 0), target.getPixel(4, 0), target.getPixel(0, 5), target.getPixel(1, 5)
                })
                .containsExactly(0xFFFF0000, 0xFF00FF00, 0xFFFF0000, 0xFF000000);
    }

    @Test
    void tooLongAnImageIsRefusedAsATargetButCanBeDrawn() {
        BufferedImage strip = RandomProgram.sample(BufferedImage.TYPE_INT_RGB, 40_000, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RastrumGraphics.create(strip))
                .withMessageContaining("40000x2");
        Comparison.of(g -> g.drawImage(strip, 0, 0, 199, 20, null)).assertClose("strip", 1, 0.1);
    }

    private static BufferedImage noise(int type) {
        BufferedImage image = new BufferedImage(150, 150, type);
        Random random = new Random(type);
        for (int i = 0; i < 150 * 150; i++) {
            image.setRGB(i % 150, i / 150, random.nextInt());
        }
        return image;
    }
}
