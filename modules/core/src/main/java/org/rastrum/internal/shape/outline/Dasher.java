package org.rastrum.internal.shape.outline;

import org.rastrum.shape.Stroke;

/** Cuts contours into dashes. The pattern leaps over whatever is out of sight, so the cost follows what is visible. */
final class Dasher implements ContourSink {
    /** A finer pattern, in pixels per dash or gap, is stretched to this. Its share of ink stays the same. */
    private static final double FINEST = 1.0 / 32;

    /** Nor may more dashes than this fit in the stroke's own reach, all of which is in sight. */
    private static final double MOST_WITHIN_REACH = 2048;

    /** A segment with more visible dashes and gaps than this is not cut. No framebuffer has room for so many. */
    private static final double MOST_PER_SEGMENT = 1 << 22;

    private final View view;

    /** The dash that starts a contour. It waits, since on a closed contour the last dash may run into it. */
    private final Polyline first = new Polyline();

    private ContourSink out;
    private double[] lengths = new double[0];
    private double period;
    private double phase;

    /** The most of the pattern that one pixel may hold. */
    private double mostPerPixel;

    /** The current length of the pattern, even for a dash and odd for a gap, and how much of it is left. */
    private int index;

    private double remaining;
    private boolean inFirst;
    private double firstHeadingX;
    private double firstHeadingY;
    private boolean hasSegment;
    private double startX;
    private double startY;
    private double x;
    private double y;

    /** The visible part of the current segment, as fractions of it. */
    private double enter;

    private double leave;

    Dasher(View view, ContourSink out) {
        this.view = view;
        this.out = out;
    }

    void begin(Stroke stroke, ContourSink sink) {
        out = sink;
        double[] pattern = stroke.dashes();
        lengths = new double[pattern.length % 2 == 0 ? pattern.length : 2 * pattern.length];
        period = 0;
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = pattern[i % pattern.length];
            period += lengths[i];
        }
        phase = (stroke.dashPhase() % period + period) % period;
        double finestPixels = Math.max(FINEST, view.reach / MOST_WITHIN_REACH);
        double finest = finestPixels / Transforms.maxScale(view.transform);
        if (period < finest * lengths.length) {
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = lengths[i] / period * finest * lengths.length;
            }
            period = finest * lengths.length;
            phase = 0;
        }
        mostPerPixel = period / (finestPixels * lengths.length);
        first.count = 0;
        hasSegment = false;
    }

    @Override
    public void moveTo(double toX, double toY) {
        emitFirst(false);
        startX = toX;
        startY = toY;
        x = toX;
        y = toY;
        index = 0;
        remaining = lengths[0];
        skip(phase);
        heading(1, 0);
        hasSegment = false;
        inFirst = isOn();
        if (inFirst) {
            first.add(x, y, false);
        }
    }

    @Override
    public void heading(double unitX, double unitY) {
        firstHeadingX = unitX;
        firstHeadingY = unitY;
    }

    @Override
    public void lineTo(double toX, double toY) {
        segment(toX, toY, false);
    }

    @Override
    public void bendTo(double toX, double toY) {
        segment(toX, toY, true);
    }

    @Override
    public void leapTo(double toX, double toY, double length) {
        hasSegment = true;
        leap(toX, toY, length);
    }

    @Override
    public void close() {
        lineTo(startX, startY);
        boolean unbroken = inFirst;
        emitFirst(isOn() && !unbroken);
        if (unbroken) {
            out.close();
        }
    }

    @Override
    public void finish() {
        emitFirst(false);
        out.finish();
    }

    private void segment(double toX, double toY, boolean smooth) {
        hasSegment = true;
        double dx = toX - x;
        double dy = toY - y;
        double length = Transforms.length(dx, dy);
        if (length == 0) {
            return;
        }
        if (inFirst) {
            heading(dx / length, dy / length);
        }
        // A transform may squash this direction more than others, and the pattern is then stretched along it.
        double most = view.length(dx, dy) * mostPerPixel;
        double span = most < length ? most : length;
        if (!clip(toX, toY)) {
            leap(toX, toY, span);
            return;
        }
        double fromX = x;
        double fromY = y;
        double hiddenTail = (1 - leave) * span;
        if (enter > 0) {
            leap(fromX + enter * dx, fromY + enter * dy, enter * span);
        }
        if (span > 0) {
            walk(dx / length, dy / length, length / span, (leave - enter) * span);
        }
        if (hiddenTail > 0) {
            draw(fromX + leave * dx, fromY + leave * dy, false);
            leap(toX, toY, hiddenTail);
        } else {
            draw(toX, toY, smooth);
        }
    }

    /** Finds the visible part of a segment, as Liang and Barsky do, and tells whether there is one. */
    private boolean clip(double toX, double toY) {
        enter = 0;
        leave = 1;
        clipAxis(view.x(x, y), view.x(toX, toY), view.left, view.right);
        clipAxis(view.y(x, y), view.y(toX, toY), view.top, view.bottom);
        return enter < leave;
    }

    private void clipAxis(double from, double to, double low, double high) {
        if (from != to) {
            enter = Math.max(enter, ((from < to ? low : high) - from) / (to - from));
            leave = Math.min(leave, ((from < to ? high : low) - from) / (to - from));
        } else if (from < low || from > high) {
            leave = 0;
        }
    }

    /** Starts and ends dashes along a visible length of the pattern, which is {@code stretch} times as long drawn. */
    private void walk(double unitX, double unitY, double stretch, double length) {
        if (!(length / period * lengths.length < MOST_PER_SEGMENT)) {
            return;
        }
        double fromX = x;
        double fromY = y;
        double done = 0;
        while (done + remaining < length) {
            done += remaining;
            draw(fromX + done * stretch * unitX, fromY + done * stretch * unitY, false);
            inFirst = false;
            index = (index + 1) % lengths.length;
            remaining = lengths[index];
            if (isOn()) {
                out.moveTo(x, y);
                out.heading(unitX, unitY);
            }
        }
        remaining -= length - done;
    }

    /** Moves on by a length that is out of sight. */
    private void leap(double toX, double toY, double length) {
        if (length <= remaining) {
            remaining -= length;
            draw(toX, toY, false);
            return;
        }
        inFirst = false;
        skip(Double.isFinite(length) ? length % period : 0);
        x = toX;
        y = toY;
        if (isOn()) {
            out.moveTo(x, y);
        }
    }

    /** Advances the pattern by less than a period. */
    private void skip(double length) {
        double left = length;
        while (left > 0 && left >= remaining) {
            left -= remaining;
            index = (index + 1) % lengths.length;
            remaining = lengths[index];
        }
        remaining -= left;
    }

    private void draw(double toX, double toY, boolean smooth) {
        x = toX;
        y = toY;
        if (inFirst) {
            first.add(x, y, smooth);
        } else if (isOn() && smooth) {
            out.bendTo(x, y);
        } else if (isOn()) {
            out.lineTo(x, y);
        }
    }

    private void emitFirst(boolean continuesLast) {
        for (int i = 0; i < first.count && hasSegment; i++) {
            if (i == 0 && !continuesLast) {
                out.moveTo(first.xs[0], first.ys[0]);
                out.heading(firstHeadingX, firstHeadingY);
            }
            if (first.smooth[i]) {
                out.bendTo(first.xs[i], first.ys[i]);
            } else if (i > 0 || first.count == 1) {
                out.lineTo(first.xs[i], first.ys[i]);
            }
        }
        first.count = 0;
        inFirst = false;
    }

    private boolean isOn() {
        return index % 2 == 0;
    }
}
