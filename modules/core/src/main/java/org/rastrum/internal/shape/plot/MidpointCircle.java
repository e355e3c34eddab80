package org.rastrum.internal.shape.plot;

import org.rastrum.internal.shape.polygon.Cells;

/**
 * The midpoint circle. One octant is walked from (0, r), stepping down whenever the midpoint between the two candidate
 * pixels lies outside the circle, and mirrored eight ways. The decision p is x^2 + y (y - 1) - r^2 for the next
 * x, which stays within a long for any int radius, and which gives the state at any x without walking there.
 */
public final class MidpointCircle {
    private MidpointCircle() {}

    /** Plots the part of a circle, or of an arc of it, that lies in the set's window. */
    public static void plot(long cx, long cy, long radius, Sector sector, PixelSet out) {
        if (radius == 0) {
            out.plot(cx, cy);
            return;
        }
        long left = out.left - cx;
        long right = out.right - cx;
        long top = out.top - cy;
        long bottom = out.bottom - cy;
        long nearX = nearest(left, right);
        long nearY = nearest(top, bottom);
        long farX = Math.max(-left, right);
        long farY = Math.max(-top, bottom);
        // The octant's x is a column for the arcs at the top and bottom, and a row for those at the sides.
        walk(cx, cy, radius, nearX, farX, nearY, false, sector, out);
        walk(cx, cy, radius, nearY, farY, nearX, true, sector, out);
    }

    private static void walk(
            long cx, long cy, long r, long from, long to, long lowest, boolean sides, Sector sector, PixelSet out) {
        if (from > r) {
            return;
        }
        long x = from;
        long y = x == 0 ? r : heightAt(x, r);
        long p = (x + 1) * (x + 1) - r * r + y * (y - 1);
        while (x <= y && x <= to && y >= lowest) {
            mirror(cx, cy, sides ? y : x, sides ? x : y, sector, out);
            x++;
            if (p < 0) {
                p += 2 * x + 1;
            } else {
                y--;
                p += 2 * x + 1 - 2 * y;
            }
        }
    }

    private static void mirror(long cx, long cy, long dx, long dy, Sector sector, PixelSet out) {
        if (sector.isWhole()) {
            out.plot(cx + dx, cy + dy);
            out.plot(cx - dx, cy + dy);
            out.plot(cx + dx, cy - dy);
            out.plot(cx - dx, cy - dy);
            return;
        }
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            long x = (quadrant & 1) == 0 ? dx : -dx;
            long y = (quadrant & 2) == 0 ? dy : -dy;
            if (sector.contains(x, y)) {
                out.plot(cx + x, cy + y);
            }
        }
    }

    /** Fills the circle's outline and everything inside it. */
    public static void fill(long cx, long cy, long radius, PixelSet window, Cells out) {
        for (long row = Math.max(window.top, cy - radius); row <= Math.min(window.bottom, cy + radius); row++) {
            long y = Math.abs(row - cy);
            long half = heightAt(y, radius);
            if (half < y) {
                half = squareRoot(radius * radius - y * (y - 1) - 1);
            }
            window.span(row, cx - half, cx + half, out);
        }
    }

    /** Returns the largest y with x^2 + y (y - 1) < r^2, which is where the walk is at x. */
    private static long heightAt(long x, long r) {
        long room = r * r - x * x;
        long y = squareRoot(room);
        return y * (y + 1) < room ? y + 1 : y;
    }

    private static long squareRoot(long value) {
        long root = (long) Math.sqrt((double) value);
        return root * root > value ? root - 1 : (root + 1) * (root + 1) <= value ? root + 1 : root;
    }

    /** Returns the least distance from zero in {@code low..high}. */
    static long nearest(long low, long high) {
        return Math.max(0, Math.max(low, -high));
    }
}
