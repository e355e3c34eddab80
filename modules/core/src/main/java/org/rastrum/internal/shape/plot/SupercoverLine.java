package org.rastrum.internal.shape.plot;

/** Every pixel that a segment touches. Where it passes exactly through a corner, that is all four. */
public final class SupercoverLine {
    private SupercoverLine() {}

    /** Plots a segment in the set's window: in each row, from where it enters to where it leaves. */
    public static void plot(double x0, double y0, double x1, double y1, PixelSet out) {
        if (y0 > y1) {
            plot(x1, y1, x0, y0, out);
            return;
        }
        long lastRow = Math.min(out.bottom, (long) Math.floor(y1));
        for (long row = Math.max(out.top, (long) Math.ceil(y0) - 1); row <= lastRow; row++) {
            // Dividing last makes a crossing at a corner come out as a whole number.
            double enter = row <= y0 ? x0 : x0 + (row - y0) * (x1 - x0) / (y1 - y0);
            double leave = row + 1 >= y1 ? x1 : x0 + (row + 1 - y0) * (x1 - x0) / (y1 - y0);
            long last = Math.min(out.right, (long) Math.floor(Math.max(enter, leave)));
            for (long x = Math.max(out.left, (long) Math.ceil(Math.min(enter, leave)) - 1); x <= last; x++) {
                out.plot(x, row);
            }
        }
    }
}
