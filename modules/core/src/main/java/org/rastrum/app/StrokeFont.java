package org.rastrum.app;

import org.joml.Matrix3x2dc;
import org.rastrum.Canvas;
import org.rastrum.shape.Path;

/**
 * A small monospaced font made of pen strokes, for labels and overlays. It needs no font files and no AWT, and looks
 * the same everywhere. It has the printable ASCII characters, and shows a box for any other.
 *
 * <p>A size is the height of a capital letter. Lines of text look right about 1.8 sizes apart.
 */
public final class StrokeFont {
    /** Beyond any framebuffer, and safe as an int. */
    private static final double FAR_AWAY = 1e6;

    private StrokeFont() {}

    /**
     * Draws one line of text with the canvas's paint, clip and transform. Upright text of 4 to 48 pixels is snapped to
     * the pixel grid and always anti-aliased, which is sharper and much faster; other text takes the canvas's filter.
     *
     * @param canvas where to draw
     * @param text the characters
     * @param x the left end
     * @param y the baseline
     * @param size the height of a capital
     */
    public static void draw(Canvas canvas, CharSequence text, double x, double y, double size) {
        Matrix3x2dc transform = canvas.getTransform();
        double zoom = transform.m00();
        boolean upright = transform.m01() == 0 && transform.m10() == 0 && transform.m11() == zoom && zoom > 0;
        double pixels = Math.rint(size * zoom);
        double left = x * zoom + transform.m20();
        double baseline = y * zoom + transform.m21();
        boolean near = Math.abs(left) < FAR_AWAY && Math.abs(baseline) < FAR_AWAY;
        if (!(upright && near && pixels >= GlyphMasks.SMALLEST && pixels <= GlyphMasks.LARGEST)) {
            Glyphs.stroke(canvas, text, x, y, size);
            return;
        }
        GlyphMasks masks = GlyphMasks.of((int) pixels);
        for (int i = 0;
                i < text.length() && left < FAR_AWAY;
                left += size * zoom * Glyphs.ADVANCE / Glyphs.CAP_HEIGHT) {
            int codePoint = Character.codePointAt(text, i);
            masks.draw(canvas, codePoint, (int) Math.round(left), (int) Math.round(baseline));
            i += Character.charCount(codePoint);
        }
    }

    /**
     * {@return the centre lines of one line of text, to stroke with a pen of your own}
     *
     * @param text the characters
     * @param x the left end
     * @param y the baseline
     * @param size the height of a capital
     */
    public static Path path(CharSequence text, double x, double y, double size) {
        return Glyphs.path(text, x, y, size);
    }

    /**
     * {@return the width of one line of text}
     *
     * @param text the characters
     * @param size the height of a capital
     */
    public static double width(CharSequence text, double size) {
        int count = Character.codePointCount(text, 0, text.length());
        return count == 0 ? 0 : ((count - 1.0) * Glyphs.ADVANCE + Glyphs.WIDTH) * size / Glyphs.CAP_HEIGHT;
    }
}
