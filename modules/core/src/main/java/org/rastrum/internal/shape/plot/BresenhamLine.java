package org.rastrum.internal.shape.plot;

import org.rastrum.internal.ground.tile.Tile;

/**
 * Bresenham's line: one pixel for each step along the major axis, with an integer error term that says when to step the
 * minor one. Ends keep eight bits of subpixel position. With both at pixel centres, the error term is the textbook's d
 * times a constant, and the pixels are the textbook's.
 *
 * <p>A line is taken in pieces, one for each tile that it crosses. Finding a piece takes constant time.
 */
public final class BresenhamLine {
    /** Ends must lie within this of the origin. Then no error term passes 2^52, nor a tile's worth of them 2^58. */
    public static final double MAX_COORDINATE = 0x1p34;

    private static final int BITS = 8;
    private static final long ONE = 1 << BITS;

    /** Whether the major axis is y. The line always goes up that axis, so it and its reverse are the same pixels. */
    boolean steep;

    /** The minor axis's direction: 1 or -1. */
    int direction;

    /** Each pixel adds {@code rise} to the error. At 0 or more, the minor axis steps and takes off {@code run}. */
    long rise;

    long run;
    long error;

    /** The pixels of the current piece. */
    int count;

    // The piece's first pixel: its place on the major axis, and the steps that the minor one has taken from its start.
    private long major;
    private long steps;
    private long minorStart;
    private long stepsInAll;

    // The part of the line that lies in the bounds, ends included.
    private long lastMajor;
    private long fewestSteps;
    private long mostSteps;

    private int left;
    private int top;
    private int right;
    private int bottom;

    /** Sets the only pixels of the surface that are wanted of the lines that follow. The ends are included. */
    public void setBounds(int firstColumn, int firstRow, int lastColumn, int lastRow) {
        left = firstColumn;
        top = firstRow;
        right = lastColumn;
        bottom = lastRow;
    }

    /** Plots the part of a line that lies in the set's window. This is the textbook's loop. */
    public void plot(double x0, double y0, double x1, double y1, PixelSet out) {
        setBounds(out.left, out.top, out.right, out.bottom);
        start(x0, y0, x1, y1);
        int majorStride = steep ? Tile.SIZE : 1;
        int minorStride = direction * (steep ? 1 : Tile.SIZE);
        while (nextPiece()) {
            long d = error;
            for (int i = 0, pixel = Tile.indexOf(x(), y()); i < count; i++) {
                out.light(pixel);
                d += rise;
                long step = ~d >> 63; // All ones when d >= 0. A branch here would be unpredictable.
                d -= run & step;
                pixel += majorStride + (minorStride & (int) step);
            }
        }
    }

    /** Starts on a line, both ends included. */
    public void start(double x0, double y0, double x1, double y1) {
        long ax = fixed(x0);
        long ay = fixed(y0);
        long bx = fixed(x1);
        long by = fixed(y1);
        steep = Math.abs(by - ay) > Math.abs(bx - ax);
        long majorA = steep ? ay : ax;
        long minorA = steep ? ax : ay;
        long majorB = steep ? by : bx;
        long minorB = steep ? bx : by;
        boolean forwards = majorA < majorB;
        enter(
                forwards ? majorA : majorB,
                forwards ? minorA : minorB,
                forwards ? majorB : majorA,
                forwards ? minorB : minorA);
    }

    /** Moves to the next piece, and tells whether there is one. */
    public boolean nextPiece() {
        for (advance(); major <= lastMajor && shownSteps() <= mostSteps; advance()) {
            if (shownSteps() < fewestSteps) {
                count = pixelsWithin(fewestSteps - steps - 1);
            } else {
                int minor = minor() & (Tile.SIZE - 1);
                long room = Math.min(direction > 0 ? Tile.SIZE - 1 - minor : minor, mostSteps - steps);
                count = steps == shownSteps() ? pixelsWithin(room) : 1;
                return true;
            }
        }
        return false;
    }

    /** Returns the column of the piece's first pixel. */
    public int x() {
        return steep ? minor() : (int) major;
    }

    /** Returns the row of the piece's first pixel. */
    public int y() {
        return steep ? (int) major : minor();
    }

    private static long fixed(double coordinate) {
        return (long) Math.floor(coordinate * ONE);
    }

    /** Moves to where the line comes into the bounds, or to just before, in constant time. */
    private void enter(long major0, long minor0, long major1, long minor1) {
        long length = Math.max(1, major1 - major0);
        long height = Math.abs(minor1 - minor0);
        run = length << BITS;
        rise = height << BITS;
        direction = minor1 < minor0 ? -1 : 1;
        minorStart = minor0 >> BITS;
        stepsInAll = Math.abs((minor1 >> BITS) - minorStart);
        long toLow = (steep ? left : top) - minorStart;
        long toHigh = (steep ? right : bottom) - minorStart;
        fewestSteps = Math.max(0, direction > 0 ? toLow : -toHigh);
        mostSteps = Math.min(stepsInAll, direction > 0 ? toHigh : -toLow);
        major = Math.max(major0 >> BITS, steep ? top : left);
        lastMajor = Math.min(major1 >> BITS, steep ? bottom : right);
        count = 0;
        if (fewestSteps > mostSteps || major > lastMajor) {
            major = lastMajor + 1;
            return;
        }
        long offset = direction > 0 ? minor0 & (ONE - 1) : ONE - (minor0 & (ONE - 1));
        if (fewestSteps > 0) {
            long entry = major0 + (long) ((double) (fewestSteps * ONE - offset) * length / height);
            major = Math.max(major, (entry >> BITS) - 1);
        }
        // Here the line has climbed (offset * length + along * height) / run pixels. The product can pass 64 bits, so
        // doubles guess the quotient, and the remainder, which is small and so exact even after wrapping, mends it.
        long along = (major << BITS) + ONE / 2 - major0;
        steps = (long) ((offset + (double) along * height / length) / ONE);
        error = offset * length + along * height - (steps + 1) * run;
    }

    /** Passes the current piece, and brings the error back into {@code -run..-1}. */
    private void advance() {
        major += count;
        error += count * rise;
        long carries = Math.floorDiv(error, run) + 1;
        steps += carries;
        error -= carries * run;
    }

    /** Counts the pixels before the line leaves the tile or ends, or takes more than {@code room} steps. */
    private int pixelsWithin(long room) {
        long alongMajor = Math.min(lastMajor, major | (Tile.SIZE - 1)) - major + 1;
        long untilStep = (Math.min(room, Tile.SIZE) * run - error - 1) / Math.max(rise, 1) + 1;
        return (int) Math.min(alongMajor, untilStep);
    }

    /** The first and last pixel centres can lie beyond fractional ends. They stay in the ends' own pixels. */
    private long shownSteps() {
        return Math.max(0, Math.min(steps, stepsInAll));
    }

    private int minor() {
        return (int) (minorStart + direction * shownSteps());
    }
}
