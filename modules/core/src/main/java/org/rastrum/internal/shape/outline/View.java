package org.rastrum.internal.shape.outline;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Matrices;
import org.rastrum.internal.ground.tile.Rect;

/** The transform to the device, and the box there outside which geometry needs no detail. */
final class View {
    /** Far more than any filter's reach. */
    private static final double SLACK = 3;

    static final Rect EVERYWHERE = new Rect(-(1 << 20), -(1 << 20), 1 << 20, 1 << 20);

    final Matrix3x2d transform = new Matrix3x2d();
    double left;
    double top;
    double right;
    double bottom;

    /** How far from the path its stroke can reach, in pixels. */
    double reach;

    /** False if the path is known to lie in the box. */
    boolean hidesAny;

    /** Takes the visible pixels, or null if the path is wanted whole. */
    void set(Matrix3x2d toDevice, @Nullable Rect visible, double strokeReach) {
        Rect box = visible == null ? EVERYWHERE : visible;
        hidesAny = visible != null;
        Matrices.copy(toDevice, transform);
        reach = strokeReach;
        left = box.left() - reach - SLACK;
        top = box.top() - reach - SLACK;
        right = box.right() + reach + SLACK;
        bottom = box.bottom() + reach + SLACK;
    }

    double x(double x, double y) {
        return Transforms.x(transform, x, y);
    }

    double y(double x, double y) {
        return Transforms.y(transform, x, y);
    }

    /** Returns the length on the device of a vector in user space. */
    double length(double dx, double dy) {
        return Transforms.length(transform.m00 * dx + transform.m10 * dy, transform.m01 * dx + transform.m11 * dy);
    }

    /** Returns a bit for each side of the box that a point in user space lies beyond. NaN is beyond all four. */
    int outcode(double x, double y) {
        return outcode(x, y, 0);
    }

    /** The same for a point of the stroke's outline, which reaches no further. */
    int outlineOutcode(double x, double y) {
        return outcode(x, y, reach * (1 - 1e-12));
    }

    private int outcode(double x, double y, double inset) {
        double deviceX = x(x, y);
        double deviceY = y(x, y);
        return (deviceX >= left + inset ? 0 : 1)
                | (deviceX <= right - inset ? 0 : 2)
                | (deviceY >= top + inset ? 0 : 4)
                | (deviceY <= bottom - inset ? 0 : 8);
    }
}
