package org.rastrum.awt.internal.draw;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.awt.internal.geometry.Snap;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Draws outlines with a {@code BasicStroke}, with Java2D's normalization and its least widths. */
final class StrokePainter {
    /**
     * A pixel whose centre lies on an edge of one of Java2D's parallelograms goes to the right or bottom edge, and on a
     * canvas to the left or top one. Moving the shape by this many pixels gives Java2D's result.
     */
    private static final double NUDGE = 1.0 / 128;

    private static final Space NUDGED_DEVICE = Space.DEVICE.movedBy(NUDGE);

    /** The farthest that a square cap, or the mitre of a right angle, lies from its point, in half widths. */
    private static final double CORNER_REACH = 1.5;

    private static final Stroke SQUARE = Stroke.DEFAULT.withCap(LineCap.SQUARE);

    private final Device device;
    private final PathCopier copier;
    private final Path corners = new Path();

    // The last stroke, translated. Programs draw many shapes with each.
    private @Nullable BasicStroke lastStroke;
    private Stroke lastStyle = Stroke.DEFAULT;

    StrokePainter(Device device, PathCopier copier) {
        this.device = device;
        this.copier = copier;
    }

    void draw(GraphicsState state, Shape shape, BasicStroke stroke) {
        Antialias filter = state.shapeFilter();
        Stroke style = translate(stroke);
        boolean solid = filter == Antialias.NONE && state.isSolid();
        // Where it can, Java2D draws a line or a rectangle as a parallelogram, by rules of its own.
        boolean simple = (filter != Antialias.NONE || solid) && !style.isDashed();
        if (simple && shape instanceof Rectangle2D box && style.join() == LineJoin.MITER) {
            drawBox(state, box, widened(style, state.space, filter).width(), filter);
        } else if (solid && state.hasHairline()) {
            plot(state, shape);
        } else if (simple && shape instanceof Line2D line && style.cap() != LineCap.ROUND && !state.hints.isExact()) {
            drawBar(state, line, style, filter);
        } else {
            drawOutline(state, shape, stroke, widened(style, state.space, filter), filter);
        }
    }

    private void drawOutline(GraphicsState state, Shape shape, BasicStroke stroke, Stroke style, Antialias filter) {
        Space space = state.space;
        double corner = style.join() == LineJoin.MITER ? Math.max(CORNER_REACH, style.miterLimit()) : CORNER_REACH;
        Canvas canvas = device.begin(state, space, filter, shape, corner * style.width() / 2 * space.maxScale());
        if (canvas == null) {
            return;
        }
        Snap snap = snap(state, filter, Snap.CENTER);
        canvas.setStroke(style);
        if (shape instanceof Line2D line) {
            canvas.strokeLine(
                    snap.x(space, line.getX1(), line.getY1()),
                    snap.y(space, line.getX1(), line.getY1()),
                    snap.x(space, line.getX2(), line.getY2()),
                    snap.y(space, line.getX2(), line.getY2()),
                    style.width());
        } else if (snap == Snap.NONE && !style.isDashed() && FillPainter.isEllipse(shape)) {
            Ellipse2D oval = (Ellipse2D) shape;
            if (oval.isEmpty()) {
                strokePath(canvas, copier.copy(oval), oval, stroke);
            } else {
                canvas.strokeEllipse(
                        oval.getCenterX(), oval.getCenterY(), oval.getWidth() / 2, oval.getHeight() / 2, style.width());
            }
        } else {
            strokePath(canvas, copier.copy(shape, snap, space), shape, stroke);
        }
    }

    /** A canvas gives a closed point its caps, as SVG does. Java2D gives it joins, so AWT outlines such a shape. */
    private void strokePath(Canvas canvas, Path copy, Shape shape, BasicStroke stroke) {
        if (copier.closesOnPoint() && stroke.getLineWidth() > 1) {
            canvas.setFillRule(FillRule.NON_ZERO);
            canvas.fillPath(copier.copy(stroke.createStrokedShape(shape)));
        } else {
            canvas.strokePath(copy);
        }
    }

    /** Draws a line as a rectangle on the device: its ends stay square even where the transform would shear them. */
    private void drawBar(GraphicsState state, Line2D line, Stroke style, Antialias filter) {
        Space space = state.space;
        double scale = space.scaleAcross(line.getX2() - line.getX1(), line.getY2() - line.getY1());
        double width = Math.max(style.width() * scale, thinnest(filter));
        Space drawn = filter == Antialias.NONE ? NUDGED_DEVICE : Space.DEVICE;
        Canvas canvas = device.begin(state, drawn, filter, line, CORNER_REACH * width / 2);
        if (canvas != null) {
            Snap snap = snap(state, filter, Snap.LENIENT_CENTER);
            canvas.setStroke(style);
            canvas.strokeLine(
                    snap.apply(space.deviceX(line.getX1(), line.getY1())),
                    snap.apply(space.deviceY(line.getX1(), line.getY1())),
                    snap.apply(space.deviceX(line.getX2(), line.getY2())),
                    snap.apply(space.deviceY(line.getX2(), line.getY2())),
                    width);
        }
    }

    private static Snap snap(GraphicsState state, Antialias filter, Snap ifFiltered) {
        if (state.hints.isPure()) {
            return Snap.NONE;
        }
        return filter == Antialias.NONE ? Snap.QUARTER : ifFiltered;
    }

    /** Strokes a rectangle with square corners whatever the mitre limit, and even if it has no area. */
    private void drawBox(GraphicsState state, Rectangle2D box, double width, Antialias filter) {
        Space space = state.space;
        Space drawn = filter == Antialias.NONE ? space.movedBy(NUDGE) : space;
        Canvas canvas = device.begin(state, drawn, filter, box, CORNER_REACH * width / 2 * space.maxScale());
        if (canvas == null || box.getWidth() < 0 || box.getHeight() < 0) {
            return;
        }
        Snap snap = snap(state, filter, Snap.LENIENT_CENTER);
        canvas.setStroke(SQUARE);
        double x = snap.x(space, box.getX(), box.getY());
        double y = snap.y(space, box.getX(), box.getY());
        double acrossX = snap.x(space, box.getMaxX(), box.getY()) - x;
        double acrossY = snap.y(space, box.getMaxX(), box.getY()) - y;
        double downX = snap.x(space, box.getX(), box.getMaxY()) - x;
        double downY = snap.y(space, box.getX(), box.getMaxY()) - y;
        if (acrossX <= 0 || downY <= 0) {
            canvas.strokeLine(x, y, x + acrossX + downX, y + acrossY + downY, width);
        } else if (snap == Snap.NONE || space.isRectilinear()) {
            canvas.strokeRect(x, y, acrossX, downY, width);
        } else {
            // Only three corners are snapped, so that opposite sides stay parallel.
            corners.reset().moveTo(x, y).lineTo(x + acrossX, y + acrossY);
            corners.lineTo(x + acrossX + downX, y + acrossY + downY).lineTo(x + downX, y + downY);
            canvas.setStroke(SQUARE.withWidth(width));
            canvas.strokePath(corners.close());
        }
    }

    /** Draws a solid aliased hairline with Bresenham's algorithm. */
    private void plot(GraphicsState state, Shape shape) {
        Space space = state.space;
        boolean betweenPixels = shape instanceof Line2D && !state.hints.isPure();
        Space drawn = betweenPixels ? Space.DEVICE : state.hints.isPure() ? space : space.centered();
        Canvas canvas = device.begin(state, drawn, Antialias.NONE, shape, 0);
        if (canvas == null) {
            return;
        }
        canvas.setStroke(Stroke.DEFAULT);
        if (betweenPixels) {
            Line2D line = (Line2D) shape;
            plotLine(
                    canvas,
                    Math.floor(space.deviceX(line.getX1(), line.getY1())),
                    Math.floor(space.deviceY(line.getX1(), line.getY1())),
                    Math.floor(space.deviceX(line.getX2(), line.getY2())),
                    Math.floor(space.deviceY(line.getX2(), line.getY2())));
        } else {
            canvas.plotPath(copier.copy(shape));
        }
    }

    private void plotLine(Canvas canvas, double x0, double y0, double x1, double y1) {
        if (x0 == (int) x0 && y0 == (int) y0 && x1 == (int) x1 && y1 == (int) y1) {
            canvas.plotLine((int) x0, (int) y0, (int) x1, (int) y1);
        } else {
            canvas.plotPath(corners.reset().moveTo(x0 + 0.5, y0 + 0.5).lineTo(x1 + 0.5, y1 + 0.5));
        }
    }

    private static Stroke widened(Stroke style, Space space, Antialias filter) {
        double least = thinnest(filter);
        return style.width() * space.maxScale() > least ? style : style.withWidth(least / space.meanScale());
    }

    /** Returns the least width that Java2D draws, in pixels. */
    private static double thinnest(Antialias filter) {
        return filter == Antialias.NONE ? 1 : 0.125;
    }

    @SuppressWarnings("ReferenceEquality")
    private Stroke translate(BasicStroke stroke) {
        if (stroke != lastStroke) {
            Stroke style = Stroke.of(stroke.getLineWidth()).withCap(cap(stroke)).withJoin(join(stroke));
            if (stroke.getMiterLimit() >= 1) {
                style = style.withMiterLimit(stroke.getMiterLimit());
            }
            lastStyle = withDashes(style, stroke.getDashArray(), stroke.getDashPhase());
            lastStroke = stroke;
        }
        return lastStyle;
    }

    /** Adds the dashes, unless they are not finite: {@code BasicStroke} lets those through. */
    private static Stroke withDashes(Stroke style, float @Nullable [] dashes, float phase) {
        if (dashes == null) {
            return style;
        }
        double[] lengths = new double[dashes.length];
        double sum = phase;
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Math.min(dashes[i], Float.MAX_VALUE);
            sum += lengths[i];
        }
        return Double.isFinite(sum) ? style.withDashes(lengths, phase) : style;
    }

    private static LineCap cap(BasicStroke stroke) {
        return switch (stroke.getEndCap()) {
            case BasicStroke.CAP_ROUND -> LineCap.ROUND;
            case BasicStroke.CAP_SQUARE -> LineCap.SQUARE;
            default -> LineCap.BUTT;
        };
    }

    private static LineJoin join(BasicStroke stroke) {
        return switch (stroke.getLineJoin()) {
            case BasicStroke.JOIN_ROUND -> LineJoin.ROUND;
            case BasicStroke.JOIN_BEVEL -> LineJoin.BEVEL;
            default -> LineJoin.MITER;
        };
    }
}
