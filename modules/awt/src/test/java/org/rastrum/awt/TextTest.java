package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.text.AttributedString;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** Text against Java2D's. Without hinting the two agree closely; with it, in where the ink is and how much. */
class TextTest {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 22);

    @Test
    void unhintedTextIsJava2ds() {
        unhinted("plain", g -> g.drawString("Sphinx of quartz", 4.3f, 40.6f));
        unhinted("turned", g -> {
            g.rotate(0.4);
            g.scale(1.3, 0.9);
            g.drawString("Sphinx", 30, 30);
        });
        unhinted("font-transform", g -> {
            g.setFont(FONT.deriveFont(new AffineTransform(1.5, 0.2, -0.3, 1, 7, 12)));
            g.drawString("Sphinx", 10, 40);
        });
        unhinted("large", g -> {
            g.setFont(FONT.deriveFont(140f));
            g.drawString("Qg", 0, 115);
        });
        unhinted("painted", g -> {
            g.setPaint(new GradientPaint(0, 0, Color.RED, 200, 0, Color.BLUE));
            g.clipRect(20, 0, 120, 35);
            g.drawString("Sphinx of quartz", 4, 40);
        });
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 1", "true, 0, 1", "false, 0.3, 1.4", "true, 0, 1.7"})
    void aStringHasThePixelsOfItsGlyphVector(boolean fractional, double angle, double scale) {
        String text = "Wavy \u0416\u03A9\t\u00E9 1,290";
        Comparison both = new Comparison(
                new BufferedImage(400, 200, BufferedImage.TYPE_INT_ARGB_PRE),
                new BufferedImage(400, 200, BufferedImage.TYPE_INT_ARGB_PRE));
        for (BufferedImage image : List.of(both.java2d(), both.rastrum())) {
            Comparison.run(RastrumGraphics.create(image), g -> {
                if (fractional) {
                    g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
                }
                g.setFont(FONT);
                g.rotate(angle);
                g.scale(scale, scale);
                if (image == both.rastrum()) {
                    g.drawString(text, 20.3f, 30);
                } else {
                    g.drawGlyphVector(FONT.createGlyphVector(g.getFontRenderContext(), text), 20.3f, 30);
                }
            });
        }
        both.assertSame("string");
    }

    @Test
    void shapingAndAttributesAreHonoured() {
        unhinted("two-directions", g -> g.drawString("ab \u0645\u0631\u062D\u0628\u0627 \u05D0\u05D1 e\u0301", 4, 40));
        unhinted("underlined", g -> {
            g.setFont(FONT.deriveFont(Map.of(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON)));
            g.drawString("Sphinx", 4, 40);
        });
        AttributedString styled = new AttributedString("two styles", Map.of(TextAttribute.FONT, FONT));
        styled.addAttribute(TextAttribute.BACKGROUND, Color.BLUE, 4, 10);
        unhinted("attributed", g -> g.drawString(styled.getIterator(), 4, 40));
        unhinted("glyph-transforms", g -> {
            GlyphVector glyphs = FONT.deriveFont(110f).createGlyphVector(g.getFontRenderContext(), "AB");
            glyphs.setGlyphTransform(1, AffineTransform.getRotateInstance(0.3));
            g.drawGlyphVector(glyphs, 10, 100);
        });
    }

    @ParameterizedTest
    @CsvSource({"Dialog-PLAIN-12, false", "Dialog-BOLD-12, false", "Serif-PLAIN-13, true", "Dialog-PLAIN-20, true"})
    void fittedTextHasJava2dsExtentAndWeight(String font, boolean smooth) {
        Comparison both = Comparison.of(g -> {
            g.setFont(Font.decode(font));
            if (smooth) {
                g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            }
            g.drawString("Hamburg 1290", 5, 50);
        });
        Rectangle theirs = inkBounds(both.java2d());
        theirs.grow(1, 1);
        assertThat(theirs.contains(inkBounds(both.rastrum()))).isTrue();
        assertThat(ink(both.rastrum()) / ink(both.java2d())).isBetween(0.75, 1.3);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 8, 9, 10, 11, 13})
    void noStemDropsOutOfSmallAliasedText(int size) {
        BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_INT_ARGB_PRE);
        Comparison.run(RastrumGraphics.create(image), g -> {
            g.setFont(new Font(Font.SERIF, Font.PLAIN, size));
            g.drawString("O", 3, 16);
        });
        Rectangle box = inkBounds(image);
        for (int y = box.y + 1; y < box.getMaxY() - 1; y++) {
            assertThat(ink(image.getSubimage(0, y, (int) box.getCenterX(), 1))).isPositive();
            assertThat(ink(image.getSubimage((int) box.getCenterX(), y, 8, 1))).isPositive();
        }
        assertThat(Comparison.pixels(image)).containsOnly(0, 0xFFFFFFFF);
    }

    @ParameterizedTest
    @CsvSource({"Sphinx, 0", "Sphinx, 0.3", "\u0645\u0631\u062D\u0628\u0627, 0"})
    void aCanvasFillsText(String text, double angle) {
        Framebuffer target = new Framebuffer(Comparison.WIDTH, Comparison.HEIGHT);
        try (Renderer renderer = Renderer.create();
                RenderPass pass = renderer.begin(target)) {
            Canvas canvas = pass.canvas();
            canvas.setColor(0xFFFFFFFF);
            canvas.setAntialias(Antialias.AREA);
            canvas.rotate(angle);
            canvas.scale(1.5, 1.5);
            CanvasText.fill(canvas, text, FONT, 20, 30);
            CanvasText.fill(canvas, "", FONT, 20, 30);
        }
        BufferedImage ours = new BufferedImage(Comparison.WIDTH, Comparison.HEIGHT, BufferedImage.TYPE_INT_ARGB_PRE);
        ours.getRaster().setDataElements(0, 0, Comparison.WIDTH, Comparison.HEIGHT, target.pixels());
        TextLayout layout = new TextLayout(text, FONT, new FontRenderContext(null, true, true));
        BufferedImage theirs = new BufferedImage(Comparison.WIDTH, Comparison.HEIGHT, BufferedImage.TYPE_INT_ARGB_PRE);
        Comparison.run(theirs.createGraphics(), g -> {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.rotate(angle);
            g.scale(1.5, 1.5);
            g.fill(layout.getOutline(AffineTransform.getTranslateInstance(20, 30)));
        });
        // Cached glyphs lie up to half a pixel from their exact places.
        new Comparison(theirs, ours).assertClose("canvas-text", 150, 0);
        assertThat(ink(ours) / ink(theirs)).isCloseTo(1, within(0.03));
        assertThat(CanvasText.width(text, FONT)).isCloseTo(layout.getAdvance(), within(0.1));
    }

    private static void unhinted(String name, Consumer<Graphics2D> program) {
        Comparison.of(g -> {
                    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                    g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
                    g.setFont(FONT);
                    program.accept(g);
                })
                .assertClose("text-" + name, 48, 0.02);
    }

    private static double ink(BufferedImage image) {
        return IntStream.of(Comparison.pixels(image)).map(argb -> argb >>> 24).sum();
    }

    private static Rectangle inkBounds(BufferedImage image) {
        Rectangle bounds = new Rectangle(-1, -1);
        int[] pixels = Comparison.pixels(image);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != 0) {
                bounds.add(new Rectangle(i % image.getWidth(), i / image.getWidth(), 1, 1));
            }
        }
        return bounds;
    }
}
