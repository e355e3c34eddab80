package org.rastrum.bench.report;

import java.util.List;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.app.StrokeFont;
import org.rastrum.bench.measure.Spread;

/** Draws the races as bars on one scale, with whiskers for the spread and a rule where the rival stands. */
final class Chart {
    private static final int WIDTH = 900;
    private static final int MARGIN = 24;
    private static final int ROW = 28;
    private static final int BARS_LEFT = 200;
    private static final int BARS_WIDTH = 600;
    private static final double TEXT = 13;
    private static final int INK = 0xFF1F2933;
    private static final int AHEAD = 0xFF4C9BE0;
    private static final int BEHIND = 0xFFE8804C;

    private Chart() {}

    static Framebuffer draw(List<Table> tables) {
        int rows = tables.stream().mapToInt(table -> table.bars.size() + 2).sum();
        double longest = tables.stream()
                .flatMap(table -> table.bars.stream())
                .mapToDouble(bar -> bar.ratio().max())
                .reduce(1, Math::max);
        Framebuffer picture = new Framebuffer(WIDTH, rows * ROW + MARGIN);
        try (Renderer renderer =
                        Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();
                RenderPass pass = renderer.begin(picture)) {
            pass.clear(0xFFFFFFFF);
            Canvas canvas = pass.canvas();
            canvas.setAntialias(Antialias.AREA);
            canvas.translate(0, MARGIN);
            for (Table table : tables) {
                drawGroup(canvas, table, BARS_WIDTH / longest);
            }
        }
        return picture;
    }

    /** Draws from y = 0 down, and moves the origin past what it drew. */
    private static void drawGroup(Canvas canvas, Table table, double unit) {
        canvas.setColor(INK);
        StrokeFont.draw(canvas, table.title + ": times as fast", MARGIN, 16, 1.25 * TEXT);
        for (Table.Bar bar : table.bars) {
            canvas.translate(0, ROW);
            Spread ratio = bar.ratio();
            canvas.setColor(ratio.median() >= 1 ? AHEAD : BEHIND);
            canvas.fillRect(BARS_LEFT, 4, unit * ratio.median(), ROW - 8);
            canvas.setColor(INK);
            canvas.fillRect(BARS_LEFT + unit * ratio.min(), ROW / 2.0 - 1, unit * (ratio.max() - ratio.min()), 2);
            canvas.fillRect(Math.rint(BARS_LEFT + unit), 0, 1, ROW);
            double baseline = 19;
            StrokeFont.draw(canvas, bar.label(), BARS_LEFT - 10 - StrokeFont.width(bar.label(), TEXT), baseline, TEXT);
            double end = BARS_LEFT + unit * Math.max(1, ratio.max());
            StrokeFont.draw(canvas, Table.format(ratio.median()) + "x", end + 8, baseline, TEXT);
        }
        canvas.translate(0, 2 * ROW);
    }
}
