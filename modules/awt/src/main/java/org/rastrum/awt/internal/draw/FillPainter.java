package org.rastrum.awt.internal.draw;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.internal.geometry.Boxes;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.awt.internal.geometry.Snap;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.shape.Path;

/** Fills shapes. Anti-aliased ones stay where they are; aliased ones are rounded as Java2D rounds them. */
final class FillPainter {
    private final Device device;
    private final PathCopier copier;

    FillPainter(Device device, PathCopier copier) {
        this.device = device;
        this.copier = copier;
    }

    void fill(GraphicsState state, Shape shape, Antialias filter) {
        if (shape instanceof Rectangle2D box && box.isEmpty()) {
            return;
        }
        if (filter != Antialias.NONE) {
            fill(state, shape, filter, state.space, Snap.NONE);
        } else if (shape instanceof Rectangle2D box && state.space.isRectilinear()) {
            fillPixels(state, box);
        } else if (!state.hints.isPure() && state.isSolid() && state.hasHairline() && !(shape instanceof Rectangle2D)) {
            // Here Java2D tests the corners of pixels, which is where it centres a hairline around the same shape.
            fill(state, shape, filter, state.space.centered(), Snap.NONE);
        } else {
            fillSnapped(state, shape);
        }
    }

    /** Fills an aliased shape with normalized corners. */
    void fillSnapped(GraphicsState state, Shape shape) {
        fill(state, shape, Antialias.NONE, state.space, state.aliasedFillSnap());
    }

    /** Tells whether a shape is one of the JDK's own ellipses. A subclass may have another outline. */
    static boolean isEllipse(Shape shape) {
        return shape.getClass() == Ellipse2D.Double.class || shape.getClass() == Ellipse2D.Float.class;
    }

    private void fill(GraphicsState state, Shape shape, Antialias filter, Space space, Snap snap) {
        Canvas canvas = device.begin(state, space, filter, shape, 0);
        if (canvas == null) {
            return;
        }
        if (snap == Snap.NONE && shape instanceof Rectangle2D box) {
            canvas.fillRect(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        } else if (snap == Snap.NONE && isEllipse(shape)) {
            Ellipse2D oval = (Ellipse2D) shape;
            if (!oval.isEmpty()) {
                canvas.fillEllipse(oval.getCenterX(), oval.getCenterY(), oval.getWidth() / 2, oval.getHeight() / 2);
            }
        } else {
            Path path = copier.copy(shape, snap, space);
            canvas.setFillRule(copier.rule());
            canvas.fillPath(path);
        }
    }

    /** Fills an upright aliased rectangle. Java2D snaps and rounds its sides if it is solid, and else rounds down. */
    private void fillPixels(GraphicsState state, Rectangle2D box) {
        Space space = state.space;
        double x0 = side(state, space.deviceX(box.getMinX(), box.getMinY()));
        double y0 = side(state, space.deviceY(box.getMinX(), box.getMinY()));
        double x1 = side(state, space.deviceX(box.getMaxX(), box.getMaxY()));
        double y1 = side(state, space.deviceY(box.getMaxX(), box.getMaxY()));
        Rectangle2D sides = new Rectangle2D.Double();
        sides.setFrameFromDiagonal(x0, y0, x1, y1);
        Rectangle pixels = Boxes.centersIn(sides, state.clip.pixels());
        if (pixels.isEmpty() || Double.isNaN(x0 + y0 + x1 + y1)) {
            return;
        }
        Canvas canvas = device.begin(state, Space.DEVICE, Antialias.NONE, box, 0);
        if (canvas != null) {
            canvas.fillRect(pixels.x, pixels.y, pixels.width, pixels.height);
        }
    }

    private static double side(GraphicsState state, double pixels) {
        return Math.floor(state.isSolid() ? state.aliasedFillSnap().apply(pixels) + 0.5 : pixels);
    }
}
