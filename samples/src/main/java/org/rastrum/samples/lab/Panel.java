package org.rastrum.samples.lab;

import java.util.List;
import java.util.Locale;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.app.StrokeFont;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Draws one method: its magnified pixels, and a table of its steps. The origin is the grid's top left corner. */
final class Panel {
    static final int CELL = 11;
    static final int SIDE = CELL * Method.CELLS;
    static final int TEXT = 0xFFE8ECF4;
    static final int DIM_TEXT = 0xFF8C96AC;
    static final int ACCENT = 0xFFFFC247;

    private static final int ROWS = 10;
    private static final int ROW_HEIGHT = 20;

    private Panel() {}

    static void draw(Canvas canvas, Method.Result result, Path ideal, int[] points, int step) {
        int current = Math.min(step, result.steps().size() - 1);
        int rgb = result.method().call() == null ? 0xFF7D6B : 0x4FD8EA;
        canvas.setAntialias(Antialias.NONE);
        drawPixels(canvas, result, current, rgb);

        canvas.setAntialias(Antialias.CONE);
        drawFigure(canvas, ideal, points);

        canvas.setAntialias(Antialias.AREA);
        canvas.setColor(0xFF000000 | rgb);
        StrokeFont.draw(canvas, result.method().name(), 0, -34, 14);
        canvas.setColor(DIM_TEXT);
        StrokeFont.draw(canvas, result.method().remark(), 0, -12, 10);
        drawTable(canvas, result.steps(), current);
    }

    /** Pixels that a later step will light are dim, and the current step is ringed. */
    private static void drawPixels(Canvas canvas, Method.Result result, int current, int rgb) {
        canvas.setColor(0xFF1A2030);
        canvas.fillRect(0, 0, SIDE, SIDE);
        for (int y = 0; y < Method.CELLS; y++) {
            for (int x = 0; x < Method.CELLS; x++) {
                int pixel = result.pixels().getPixel(x, y);
                if (pixel != 0xFF000000) {
                    canvas.setColor(pixel == Method.WALL ? DIM_TEXT : ((pixel & 255) << 24) | rgb);
                    canvas.fillRect(x * CELL, y * CELL, CELL, CELL);
                }
            }
        }
        canvas.save();
        canvas.clipRect(0, 0, SIDE, SIDE);
        canvas.setColor(0x901A2030);
        for (Step later : result.steps().subList(current + 1, result.steps().size())) {
            canvas.fillRect(later.x() * CELL, later.y() * CELL, later.length() * CELL, CELL);
        }
        canvas.setColor(0xFF0D1018);
        for (int line = 0; line <= SIDE; line += CELL) {
            canvas.fillRect(line, 0, 1, SIDE);
            canvas.fillRect(0, line, SIDE, 1);
        }
        if (current >= 0) {
            Step now = result.steps().get(current);
            canvas.setColor(ACCENT);
            canvas.strokeRect(now.x() * CELL, now.y() * CELL, now.length() * CELL + 1, CELL + 1, 2);
        }
        canvas.restore();
    }

    private static void drawFigure(Canvas canvas, Path ideal, int[] points) {
        canvas.save();
        canvas.clipRect(0, 0, SIDE, SIDE);
        canvas.translate((CELL + 1) / 2.0, (CELL + 1) / 2.0);
        canvas.scale(CELL, CELL);
        canvas.setColor(0xD0FFFFFF);
        canvas.setStroke(Stroke.of(1.0 / CELL));
        canvas.strokePath(ideal);
        for (int i = 0; i < points.length; i += 2) {
            canvas.strokeCircle(points[i], points[i + 1], 0.75, 0.16);
        }
        canvas.restore();
    }

    private static void drawTable(Canvas canvas, List<Step> steps, int current) {
        int first = Math.max(0, Math.min(current - ROWS / 2, steps.size() - ROWS));
        for (int i = first; i < Math.min(first + ROWS, steps.size()); i++) {
            Step step = steps.get(i);
            String row = String.format(Locale.ROOT, "%3d (%2d,%2d)  %s", i, step.x(), step.y(), step.note());
            canvas.setColor(i == current ? ACCENT : i < current ? TEXT : DIM_TEXT);
            StrokeFont.draw(canvas, row, 0, SIDE + 28 + (i - first) * ROW_HEIGHT, 10);
        }
    }
}
