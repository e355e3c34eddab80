package org.rastrum.cli.view;

import java.util.Arrays;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.PassStats;

/** Tints each tile by the time it took, from blue for none through red to yellow for the dearest. */
final class HeatMap {
    private static final double NEWEST_SHARE = 0.15;

    private double[] nanos = new double[0];

    /** Returns the nanoseconds that yellow stands for. */
    long draw(Canvas canvas, PassStats stats) {
        int columns = stats.tileColumns();
        if (nanos.length != columns * stats.tileRows()) {
            nanos = new double[columns * stats.tileRows()];
            Arrays.setAll(nanos, i -> stats.nanosInTile(i % columns, i / columns));
        }
        double hottest = 1;
        for (int i = 0; i < nanos.length; i++) {
            // The cap keeps a tile whose thread lost its core for a moment from outshining all the others.
            double newest = Math.min((double) stats.nanosInTile(i % columns, i / columns), 4 * nanos[i] + 1000);
            nanos[i] += NEWEST_SHARE * (newest - nanos[i]);
            hottest = Math.max(hottest, nanos[i]);
        }
        int side = stats.tileSize();
        canvas.setAntialias(Antialias.NONE);
        for (int i = 0; i < nanos.length; i++) {
            int left = i % columns * side;
            int top = i / columns * side;
            canvas.setColor(color(nanos[i] / hottest));
            canvas.fillRect(left, top, side - 1, side - 1);
        }
        return Math.round(hottest);
    }

    private static int color(double heat) {
        return 0x98000000 | channel(2 * heat) << 16 | channel(2 * heat - 1) << 8 | channel(0.5 - heat);
    }

    private static int channel(double value) {
        return (int) (255 * Math.min(Math.max(value, 0), 1));
    }
}
