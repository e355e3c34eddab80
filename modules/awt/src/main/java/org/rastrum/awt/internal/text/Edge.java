package org.rastrum.awt.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a glyph's outline that runs square to one axis: the side of a stem, or the tip of a bowl.
 *
 * @param position where it lies on that axis
 * @param from where it starts on the other axis
 * @param to where it ends on the other axis, beyond {@code from}
 * @param opensInk whether the ink lies on its greater side
 */
record Edge(double position, double from, double to, boolean opensInk) implements Comparable<Edge> {
    /** The steepest slant that still counts as square. Italics lean twice as far. */
    private static final double MAX_SLOPE = 0.1;

    /** Finds the edges on an axis, 0 for x or 1 for y, of closed contours given as x, y pairs. */
    static List<Edge> find(List<double[]> contours, int axis) {
        int other = 1 - axis;
        // Fonts differ in which way round their outer contours go.
        double area = 0;
        for (double[] xy : contours) {
            for (int i = 0; i < xy.length; i += 2) {
                int next = (i + 2) % xy.length;
                area += (xy[i + axis] + xy[next + axis]) * (xy[next + other] - xy[i + other]);
            }
        }
        List<Edge> edges = new ArrayList<>();
        for (double[] xy : contours) {
            boolean joins = false;
            for (int i = 0; i < xy.length; i += 2) {
                int next = (i + 2) % xy.length;
                double along = xy[next + other] - xy[i + other];
                boolean square = Math.abs(xy[next + axis] - xy[i + axis]) < MAX_SLOPE * Math.abs(along);
                if (square) {
                    double from = Math.min(xy[i + other], xy[next + other]);
                    double middle = (xy[i + axis] + xy[next + axis]) / 2;
                    Edge edge = new Edge(middle, from, from + Math.abs(along), along * area < 0);
                    edges.add(joins ? edges.remove(edges.size() - 1).joinedTo(edge) : edge);
                }
                joins = square;
            }
        }
        return edges;
    }

    /** Puts longer edges first. */
    @Override
    public int compareTo(Edge other) {
        return Double.compare(other.length(), length());
    }

    double length() {
        return to - from;
    }

    /** Returns the length over which two edges face each other; it is negative if they pass each other by. */
    double overlap(Edge other) {
        return Math.min(to, other.to) - Math.max(from, other.from);
    }

    private Edge joinedTo(Edge next) {
        double mean = (position * length() + next.position * next.length()) / (length() + next.length());
        return new Edge(mean, Math.min(from, next.from), Math.max(to, next.to), opensInk);
    }
}
