package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint.ColorSpaceType;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.PaintContext;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rare calls and odd fonts, where Java2D's result is the right one. */
class CornerCasesTest {
    private static final Path FONT_FILE = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");

    private static void assertSame(Consumer<Graphics2D> program) {
        assertThat(Comparison.of(program).differences()).containsOnly(0);
    }

    @Test
    void aGradientInLinearLightFollowsTheSrgbCurve() {
        Comparison both = Comparison.of(g -> {
            g.setPaint(new LinearGradientPaint(
                    new Point(0, 0),
                    new Point(Comparison.WIDTH, 0),
                    new float[] {0, 1},
                    new Color[] {Color.RED, Color.BLUE},
                    CycleMethod.NO_CYCLE,
                    ColorSpaceType.LINEAR_RGB,
                    new AffineTransform()));
            g.fillRect(0, 0, Comparison.WIDTH, Comparison.HEIGHT);
        });
        for (int x = 1; x < Comparison.WIDTH; x++) {
            double level = 255 * (1.055 * Math.pow(x / (double) Comparison.WIDTH, 1 / 2.4) - 0.055);
            assertThat((double) (both.rastrum().getRGB(x, 0) & 255)).isCloseTo(level, within(2.0));
        }
        // Java2D keeps light in 8 bits, so its darkest shades come in large steps.
        both.assertClose("linear-light", 4, 5);
    }

    @Test
    void aClipMayBeInfinite() {
        assertSame(g -> {
            g.clip(new Rectangle2D.Double(10, 10, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
            g.fillRect(0, 0, 100, 50);
        });
    }

    @Test
    void aClosedPointHasNoCaps() {
        assertSame(g -> {
            Path2D point = new Path2D.Double();
            point.moveTo(20, 20);
            point.closePath();
            g.setStroke(new BasicStroke(14, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(point);
            g.setStroke(new BasicStroke(14));
            g.drawOval(60, 60, 0, 0);
        });
    }

    @Test
    void hintsAndTheBackgroundAreKeptAsInJava2d() {
        Comparison.of(g -> {
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.setRenderingHints(Map.of());
            g.setBackground(null);
            assertThat(g.getRenderingHint(RenderingHints.KEY_STROKE_CONTROL))
                    .isEqualTo(RenderingHints.VALUE_STROKE_PURE);
            assertThat(g.getBackground()).isNull();
        });
    }

    @Test
    void aPaintIsToldTheShapesBoundsAndAskedForNoMore() {
        assertSame(g -> {
            g.setPaint(new TexturePaint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), new Rectangle(1, 1)) {
                @Override
                public PaintContext createContext(
                        ColorModel model,
                        Rectangle device,
                        Rectangle2D user,
                        AffineTransform map,
                        RenderingHints hints) {
                    assertThat(device).isEqualTo(new Rectangle(20, 20, 40, 30));
                    return new Bounded(device, Color.BLUE.createContext(model, device, user, map, hints));
                }
            });
            g.fill(new Rectangle(20, 20, 40, 30));
        });
    }

    private record Bounded(Rectangle device, PaintContext context) implements PaintContext {
        @Override
        public Raster getRaster(int x, int y, int width, int height) {
            assertThat(device.contains(x, y, width, height)).isTrue();
            return context.getRaster(x, y, width, height);
        }

        @Override
        public ColorModel getColorModel() {
            return context.getColorModel();
        }

        @Override
        public void dispose() {
            context.dispose();
        }
    }

    @Test
    void childrenThatTakeTurnsKeepTheirOwnClips() {
        assertSame(g -> {
            List<Graphics2D> children = IntStream.range(0, 20)
                    .mapToObj(i -> (Graphics2D) g.create())
                    .toList();
            for (int i = 0; i < children.size(); i++) {
                Path2D steps = new Path2D.Double(new Rectangle2D.Double(10 * i, 0, 8, 60));
                steps.append(new Rectangle2D.Double(10 * i + 2, 70, 4, 80), false);
                children.get(i).clip(steps);
            }
            for (int turn = 0; turn < 100; turn++) {
                Graphics2D cell = (Graphics2D)
                        children.get(turn * 7 % (turn < 50 ? 3 : 20)).create(0, turn, 200, 30);
                cell.setColor(new Color(turn * 0x020503));
                cell.fillRect(0, 0, 200, 150);
            }
        });
    }

    @Test
    void threadsThatDrawAtOnceGetTheirOwnPictures() {
        List<int[]> together = IntStream.range(0, 64)
                .parallel()
                .mapToObj(CornerCasesTest::disc)
                .toList();
        for (int i = 0; i < together.size(); i++) {
            assertThat(Arrays.mismatch(together.get(i), disc(i))).isEqualTo(-1);
        }
    }

    private static int[] disc(int size) {
        BufferedImage image = new BufferedImage(130, 130, BufferedImage.TYPE_INT_ARGB);
        Comparison.run(RastrumGraphics.create(image), g -> g.fill(new Ellipse2D.Double(0, 0, 2 * size, 2 * size)));
        return Comparison.pixels(image);
    }

    @Test
    void twoFontsOfOneNameKeepTheirOwnGlyphs() throws IOException, FontFormatException {
        assumeTrue(Files.exists(FONT_FILE));
        byte[] file = Files.readAllBytes(FONT_FILE);
        Font first = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file));
        Font halved = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(withTwiceTheEm(file)));
        assertThat(halved).isEqualTo(first);
        for (Font font : List.of(first, halved, first)) {
            Comparison both = Comparison.of(g -> {
                g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
                g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
                g.setFont(font.deriveFont(60f));
                g.drawString("H", 10, 80);
            });
            assertThat(Arrays.stream(both.differences()).max().orElseThrow()).isLessThan(32);
        }
    }

    /** Doubles the units in an em, at byte 18 of the table "head", which halves every glyph. */
    private static byte[] withTwiceTheEm(byte[] file) {
        ByteBuffer font = ByteBuffer.wrap(file.clone());
        int entry = 12;
        while (font.getInt(entry) != ('h' << 24 | 'e' << 16 | 'a' << 8 | 'd')) {
            entry += 16;
        }
        int at = font.getInt(entry + 8) + 18;
        return font.putShort(at, (short) (2 * font.getShort(at))).array();
    }

    @Test
    void roundLettersStandOnTheBaseline() {
        List<String> installed =
                List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames());
        List<String> families = List.of("DejaVu Serif", "Nimbus Sans", "Nimbus Roman");
        assumeTrue(families.stream().anyMatch(installed::contains));
        for (String family : families.stream().filter(installed::contains).toList()) {
            for (int size = 9; size <= 24; size++) {
                Font font = new Font(family, Font.PLAIN, size);
                BufferedImage image = new BufferedImage(400, 40, BufferedImage.TYPE_INT_RGB);
                Comparison.run(RastrumGraphics.create(image), g -> {
                    g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
                    g.setFont(font);
                    g.drawString("acesuoCGOS358", 4, 30);
                });
                int[] below = image.getRGB(0, 30, 400, 1, null, 0, 400);
                assertThat(Arrays.stream(below).map(rgb -> rgb & 255).max().orElseThrow())
                        .as("%s", font)
                        .isLessThan(128);
            }
        }
    }
}
