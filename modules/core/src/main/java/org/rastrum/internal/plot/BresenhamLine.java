package org.rastrum.internal.plot;

import org.rastrum.internal.tile.Tile;

/**
 * Bresenham's line: one pixel for each step along the major axis, with an integer error term that says when to step the
 * minor one. Ends keep eight bits of subpixel position. With both at pixel centres, the error term is the textbook's d
 * times a constant, and the pixels are the textbook's.
 */
public final class BresenhamLine {
    /** Ends must lie within this of the origin. Then no length or error term passes 2^52. */
    public static final double MAX_COORDINATE = 0x1p34;

    private static final int BITS = 8;
    private static final long ONE = 1 << BITS;

    private BresenhamLine() {}

    /** Plots the part of a line that lies in the set's window, both ends included. */
    public static void plot(double x0, double y0, double x1, double y1, PixelSet out) {
        long ax = fixed(x0);
        long ay = fixed(y0);
        long bx = fixed(x1);
        long by = fixed(y1);
        boolean steep = Math.abs(by - ay) > Math.abs(bx - ax);
        // Always walk up the major axis, so that a line and its reverse are the same pixels.
        if (steep && ay < by) {
            walk(ay, ax, by, bx, true, out);
        } else if (steep) {
            walk(by, bx, ay, ax, true, out);
        } else if (ax < bx) {
            walk(ax, ay, bx, by, false, out);
        } else {
            walk(bx, by, ax, ay, false, out);
        }
    }

    private static long fixed(double coordinate) {
        return (long) Math.floor(coordinate * ONE);
    }

    /** "Steps" are those that the minor axis has taken since the start of the line. */
    private static void walk(long major0, long minor0, long major1, long minor1, boolean steep, PixelSet out) {
        long run = Math.max(1, major1 - major0);
        long rise = Math.abs(minor1 - minor0);
        int direction = minor1 < minor0 ? -1 : 1;
        long start = minor0 >> BITS;
        long stepsInAll = Math.abs((minor1 >> BITS) - start);
        long toLow = (steep ? out.left : out.top) - start;
        long toHigh = (steep ? out.right : out.bottom) - start;
        long fewest = Math.max(0, direction > 0 ? toLow : -toHigh);
        long most = Math.min(stepsInAll, direction > 0 ? toHigh : -toLow);
        if (fewest > most) {
            return;
        }
        long offset = direction > 0 ? minor0 & (ONE - 1) : ONE - (minor0 & (ONE - 1));
        long major = Math.max(major0 >> BITS, steep ? out.top : out.left);
        long last = Math.min(major1 >> BITS, steep ? out.bottom : out.right);
        if (fewest > 0) {
            // Leap to just before the place where the minor axis comes into the window.
            major = Math.max(major, ((major0 + (long) ((double) (fewest * ONE - offset) * run / rise)) >> BITS) - 1);
        }

        // Enter in constant time. Here the line has climbed (offset * run + along * rise) / (run * ONE) pixels. The
        // product can pass 64 bits, so doubles guess the quotient, and the remainder, which is small and so exact
        // even after wrapping, mends the guess.
        long along = (major << BITS) + ONE / 2 - major0;
        long pixel = run << BITS;
        long steps = (long) ((offset + (double) along * rise / run) / ONE);
        long error = offset * run + along * rise - (steps + 1) * pixel;
        for (; error < -pixel; error += pixel) {
            steps--;
        }
        for (; error >= 0; error -= pixel) {
            steps++;
        }

        int majorStride = steep ? Tile.SIZE : 1;
        int minorStride = direction * (steep ? 1 : Tile.SIZE);
        int first = out.indexOf(steep ? start : major, steep ? major : start);
        int count = (int) Math.max(0, last - major + 1);
        int i = 0;
        for (; i < count && steps < fewest; i++) {
            if (fewest == 0) {
                out.light(first + i * majorStride); // This centre lies before a fractional start.
            }
            error += rise << BITS;
            if (error >= 0) {
                steps++;
                error -= pixel;
            }
        }
        if (steps <= most) {
            int at = first + i * majorStride + (int) steps * minorStride;
            i += step(at, count - i, (int) (most - steps), majorStride, minorStride, error, rise << BITS, pixel, out);
        }
        for (; i < count && most == stepsInAll; i++) {
            out.light(first + i * majorStride + (int) most * minorStride); // And this one past a fractional end.
        }
    }

    /** The textbook's loop. It stops after {@code count} pixels or {@code minorSteps} steps, and returns the pixels. */
    private static int step(
            int first,
            int count,
            int minorSteps,
            int majorStride,
            int minorStride,
            long firstError,
            long rise,
            long run,
            PixelSet out) {
        long error = firstError;
        int i = 0;
        for (int at = first, room = minorSteps; i < count && room >= 0; i++) {
            out.light(at);
            error += rise;
            long carry = ~error >> 63; // All ones when error >= 0. A branch here would be unpredictable.
            error -= run & carry;
            at += majorStride + (minorStride & (int) carry);
            room += (int) carry;
        }
        return i;
    }
}
