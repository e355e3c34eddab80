package org.rastrum.awt.internal.text;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits a small glyph to the pixel grid, since AWT hands out outlines without their font's hints. On each axis, the
 * sides of stems are pinned to whole pixels, and all other points are interpolated between the pins.
 */
final class GridFitter {
    private static final double FLATNESS_PIXELS = 0.004;

    /** Hints move a glyph's side less than this. A box that is farther off describes something else. */
    private static final double FARTHEST_SIDE_PIXELS = 1.5;

    private static final double WIDEST_STEM_EMS = 0.25;

    /** Round letters overshoot the baseline and the x-height by up to this much. */
    private static final double OVERSHOOT_EMS = 0.05;

    private static final double SAME_HEIGHT_EMS = 0.02;

    /** The tips of a bowl's inside and outside may miss each other by this much, and still make a stem. */
    private static final double BOWL_SLACK_EMS = 0.1;

    private final Pins pins = new Pins();
    private final double em;

    private record Stem(Edge low, Edge high) {
        double width() {
            return high.position() - low.position();
        }
    }

    private GridFitter(double em) {
        this.em = em;
    }

    /**
     * Returns an outline, given in pixels, fitted to them.
     *
     * @param em the font's size in pixels
     * @param heights the y of lines that all glyphs share, such as the baseline, so that all round them alike
     * @param box the pixels that the glyph is meant to span
     */
    static Shape fit(Shape outline, double em, double[] heights, Rectangle box) {
        List<double[]> contours = flatten(outline);
        GridFitter across = new GridFitter(em);
        GridFitter down = new GridFitter(em);
        Rectangle2D bounds = outline.getBounds2D();
        across.pinSide(bounds.getMinX(), box.getMinX());
        across.pinSide(bounds.getMaxX(), box.getMaxX());
        across.pinEdges(Edge.find(contours, 0), new double[0]);
        down.pinEdges(Edge.find(contours, 1), heights);
        Path2D fitted = new Path2D.Double(outline.getPathIterator(null).getWindingRule());
        for (double[] xy : contours) {
            fitted.moveTo(across.pins.move(xy[0]), down.pins.move(xy[1]));
            for (int i = 2; i < xy.length; i += 2) {
                fitted.lineTo(across.pins.move(xy[i]), down.pins.move(xy[i + 1]));
            }
            fitted.closePath();
        }
        return fitted;
    }

    private void pinSide(double position, double target) {
        if (Math.abs(target - position) < FARTHEST_SIDE_PIXELS) {
            pins.add(position, target);
        }
    }

    /** Pins in order of importance, since a pin that would cross an earlier one is dropped. */
    private void pinEdges(List<Edge> edges, double[] heights) {
        edges.sort(null);
        for (double height : heights) {
            for (Edge edge : edges) {
                if (liesAt(edge, height) && isNearest(height, heights, edge.position())) {
                    pins.addShared(edge.position(), Math.rint(height));
                }
            }
        }
        for (Edge edge : edges) {
            Stem stem = stemOf(edge, edges);
            if (stem != null) {
                pinStem(stem);
            }
        }
        for (Edge edge : edges) {
            pins.add(edge.position(), Math.rint(pins.move(edge.position())));
        }
    }

    private static boolean isNearest(double height, double[] heights, double position) {
        for (double other : heights) {
            if (Math.abs(other - position) < Math.abs(height - position)) {
                return false;
            }
        }
        return true;
    }

    /** Only a letter's outer side overshoots: its top above the baseline, and its foot on or below it. */
    private boolean liesAt(Edge edge, double height) {
        double outwards = edge.opensInk() ? height - edge.position() : edge.position() - height;
        boolean outer = edge.opensInk() == (height < 0);
        return outwards > -SAME_HEIGHT_EMS * em && outwards < (outer ? OVERSHOOT_EMS : SAME_HEIGHT_EMS) * em;
    }

    /** Returns the narrowest stem that has an edge as one of its sides. */
    private @Nullable Stem stemOf(Edge edge, List<Edge> edges) {
        Stem best = null;
        for (Edge other : edges) {
            Stem stem = edge.opensInk() ? new Stem(edge, other) : new Stem(other, edge);
            boolean faces = other.opensInk() != edge.opensInk() && edge.overlap(other) > -BOWL_SLACK_EMS * em;
            if (faces && stem.width() > 0 && stem.width() < (best == null ? WIDEST_STEM_EMS * em : best.width())) {
                best = stem;
            }
        }
        return best;
    }

    private void pinStem(Stem stem) {
        double low = stem.low.position();
        double high = stem.high.position();
        double width = Math.max(1, Math.rint(stem.width()));
        double start = Math.rint((pins.move(low) + pins.move(high) - width) / 2);
        if (pins.hasNear(low)) {
            start = pins.targetNear(low);
        } else if (pins.hasNear(high)) {
            start = pins.targetNear(high) - width;
        }
        pins.add(low, start);
        pins.add(high, start + width);
    }

    private static List<double[]> flatten(Shape outline) {
        List<double[]> contours = new ArrayList<>();
        double[] xy = new double[256];
        int count = 0;
        double[] point = new double[6];
        for (PathIterator it = outline.getPathIterator(null, FLATNESS_PIXELS); !it.isDone(); it.next()) {
            int type = it.currentSegment(point);
            if (type == PathIterator.SEG_MOVETO && count > 0) {
                contours.add(Arrays.copyOf(xy, count));
                count = 0;
            }
            if (type != PathIterator.SEG_CLOSE) {
                xy = count < xy.length ? xy : Arrays.copyOf(xy, 2 * count);
                xy[count++] = point[0];
                xy[count++] = point[1];
            }
        }
        if (count > 0) {
            contours.add(Arrays.copyOf(xy, count));
        }
        return contours;
    }
}
