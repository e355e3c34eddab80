package org.rastrum.app;

import org.rastrum.Canvas;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/**
 * A small monospaced font made of pen strokes, for labels and overlays. It needs no font files and no AWT, and looks
 * the same everywhere. It has the printable ASCII characters, and shows a box for any other.
 *
 * <p>A size is the height of a capital letter. Lines of text look right about 1.8 sizes apart.
 */
public final class StrokeFont {
    private static final double PEN_PER_SIZE = 0.125;

    private StrokeFont() {}

    /**
     * Draws one line of text with the canvas's paint, filter and transform. Its stroke is left as it was.
     *
     * @param canvas where to draw
     * @param text the characters
     * @param x the left end
     * @param y the baseline
     * @param size the height of a capital
     */
    public static void draw(Canvas canvas, CharSequence text, double x, double y, double size) {
        Stroke pen = Stroke.of(size * PEN_PER_SIZE).withCap(LineCap.ROUND).withJoin(LineJoin.ROUND);
        canvas.save();
        try {
            canvas.setStroke(pen);
            canvas.strokePath(path(text, x, y, size));
        } finally {
            canvas.restore();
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
        double unit = size / Glyphs.CAP_HEIGHT;
        Path path = new Path();
        double left = x;
        for (int i = 0; i < text.length(); left += Glyphs.ADVANCE * unit) {
            int codePoint = Character.codePointAt(text, i);
            appendGlyph(path, Glyphs.strokes(codePoint), left, y - size, unit);
            i += Character.charCount(codePoint);
        }
        return path;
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

    private static void appendGlyph(Path path, String strokes, double left, double top, double unit) {
        int i = 0;
        while (i < strokes.length()) {
            char mark = i == 0 ? ' ' : strokes.charAt(i);
            if (i > 0 && (mark == ' ' || mark == '~')) {
                i++;
            }
            double x = left + unit * digit(strokes, i);
            double y = top + unit * digit(strokes, i + 1);
            i += 2;
            if (mark == ' ') {
                path.moveTo(x, y);
            } else if (mark == '~') {
                path.quadTo(x, y, left + unit * digit(strokes, i), top + unit * digit(strokes, i + 1));
                i += 2;
            } else {
                path.lineTo(x, y);
            }
        }
    }

    private static int digit(String strokes, int index) {
        return Character.digit(strokes.charAt(index), 16);
    }
}
