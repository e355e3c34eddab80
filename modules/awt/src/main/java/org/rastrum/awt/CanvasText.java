package org.rastrum.awt;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.text.GlyphRun;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Path;

/**
 * Text for a {@link Canvas}. AWT shapes one line in any script, with the kerning, ligatures and decorations that the
 * font's attributes ask for, and the canvas fills the glyphs. Advances are fractional, so text scales with the rest of
 * the picture. All methods are thread-safe.
 *
 * <pre>{@code
 * canvas.setAntialias(Antialias.AREA);
 * CanvasText.fill(canvas, "Score: 42", new Font(Font.SANS_SERIF, Font.BOLD, 18), 10, 30);
 * }</pre>
 */
public final class CanvasText {
    private static final FontRenderContext SCALABLE = new FontRenderContext(null, true, true);

    private CanvasText() {}

    /**
     * Fills a line of text with the canvas's paint, composite, filter, transform and clip. Small upright glyphs come
     * from a cache, and lie at whole pixels; fill the {@link #outline} for text that must move more smoothly.
     *
     * @param canvas where to draw
     * @param text the line
     * @param font the font, whose size is in user units
     * @param x the x of the start of the baseline
     * @param y the y of the baseline
     */
    public static void fill(Canvas canvas, String text, Font font, double x, double y) {
        Space space = Space.of(canvas);
        if (space.isRegular() && space.isRectilinear() && !needsLayout(text, font)) {
            GlyphRun run = new GlyphRun();
            if (run.place(text.toCharArray(), font, SCALABLE, x, y, space, canvas.getAntialias())) {
                run.paint(canvas);
                return;
            }
        }
        Path outline = outline(text, font, x, y);
        canvas.save();
        try {
            canvas.setFillRule(FillRule.NON_ZERO);
            canvas.fillPath(outline);
        } finally {
            canvas.restore();
        }
    }

    /**
     * {@return the outline of a line of text, to stroke, clip to, or fill by the non-zero rule}
     *
     * @param text the line
     * @param font the font, whose size is in user units
     * @param x the x of the start of the baseline
     * @param y the y of the baseline
     */
    public static Path outline(String text, Font font, double x, double y) {
        Shape shape = needsLayout(text, font)
                ? layout(text, font).getOutline(null)
                : glyphs(text, font).getOutline();
        return new PathCopier().copy(AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape));
    }

    /**
     * {@return how far a line of text advances along its baseline, in user units}
     *
     * @param text the line
     * @param font the font
     */
    public static double width(String text, Font font) {
        return font.getStringBounds(text, SCALABLE).getWidth();
    }

    private static boolean needsLayout(String text, Font font) {
        return !text.isEmpty() && GlyphRun.needsLayout(font, text.toCharArray());
    }

    private static GlyphVector glyphs(String text, Font font) {
        return font.createGlyphVector(SCALABLE, text);
    }

    private static TextLayout layout(String text, Font font) {
        return new TextLayout(text, font, SCALABLE);
    }
}
