package org.rastrum.internal.shape.plot;

import org.rastrum.internal.shape.polygon.Cells;

/**
 * The midpoint ellipse. Where the outline is shallow it is walked by columns, and where it is steep by rows, stepping
 * inwards whenever the midpoint between two candidate pixels lies outside. Each walk here covers the whole quadrant:
 * where it is the wrong one it only repeats pixels of the other, so no join has to be found, and the tips of a thin
 * ellipse are not lost. The decision is made in doubles, since it needs 126 bits for int radii.
 */
public final class MidpointEllipse {
    private MidpointEllipse() {}

    /** Plots the part of an ellipse that lies in the set's window. */
    public static void plot(long cx, long cy, long rx, long ry, PixelSet out) {
        walk(cx, cy, rx, ry, out.left - cx, out.right - cx, false, out);
        walk(cx, cy, ry, rx, out.top - cy, out.bottom - cy, true, out);
    }

    private static void walk(long cx, long cy, long a, long b, long low, long high, boolean byRows, PixelSet out) {
        long last = Math.min(a, Math.max(-low, high));
        for (long x = MidpointCircle.nearest(low, high); x <= last; x++) {
            long y = heightAt(x, a, b);
            long dx = byRows ? y : x;
            long dy = byRows ? x : y;
            out.plot(cx + dx, cy + dy);
            out.plot(cx - dx, cy + dy);
            out.plot(cx + dx, cy - dy);
            out.plot(cx - dx, cy - dy);
        }
    }

    /** Fills the ellipse's outline and everything inside it. */
    public static void fill(long cx, long cy, long rx, long ry, PixelSet window, Cells out) {
        for (long row = Math.max(window.top, cy - ry); row <= Math.min(window.bottom, cy + ry); row++) {
            long y = Math.abs(row - cy);
            long byColumns = y == 0 ? rx : (long) Math.ceil(exactHeight(y - 0.5, ry, rx)) - 1;
            long half = Math.max(heightAt(y, ry, rx), byColumns);
            window.span(row, cx - half, cx + half, out);
        }
    }

    /** Returns the largest y whose midpoint (x, y - 1/2) lies inside. */
    private static long heightAt(long x, long a, long b) {
        return x == 0 ? b : (long) Math.ceil(exactHeight((double) x, a, b) - 0.5);
    }

    private static double exactHeight(double x, long a, long b) {
        return b * Math.sqrt((a - x) * (a + x)) / a;
    }
}
