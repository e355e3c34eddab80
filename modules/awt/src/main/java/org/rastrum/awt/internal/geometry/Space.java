package org.rastrum.awt.internal.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.Canvas;

/** A user space: an immutable transform to the device's pixels, with the facts about it that drawing asks for. */
public final class Space {
    /** The space of the pixels themselves. */
    public static final Space DEVICE = new Space(new AffineTransform());

    private static final int SLANTED = AffineTransform.TYPE_GENERAL_ROTATION | AffineTransform.TYPE_GENERAL_TRANSFORM;

    private final AffineTransform toDevice;
    private final boolean regular;
    private @Nullable Space shifted;

    /** Takes over a transform, which nobody may change afterwards. */
    public Space(AffineTransform toDevice) {
        this.toDevice = toDevice;
        double determinant = Math.abs(toDevice.getDeterminant());
        regular = determinant > Double.MIN_NORMAL
                && Double.isFinite(determinant + toDevice.getTranslateX() + toDevice.getTranslateY());
    }

    /** Returns a rotation that is the same on every machine. As in AWT, quarter turns are exact. */
    public static AffineTransform rotation(double radians) {
        double sin = StrictMath.sin(radians);
        double cos = StrictMath.cos(radians);
        if (Math.abs(sin) == 1) {
            cos = 0;
        } else if (Math.abs(cos) == 1) {
            sin = 0;
        }
        return new AffineTransform(cos, sin, 0 - sin, cos, 0, 0);
    }

    /** Returns a copy of the transform. */
    public AffineTransform transform() {
        return new AffineTransform(toDevice);
    }

    /** Returns a copy of the transform that leaves the origin where it is. */
    public AffineTransform withoutTranslation() {
        return new AffineTransform(
                toDevice.getScaleX(), toDevice.getShearY(), toDevice.getShearX(), toDevice.getScaleY(), 0, 0);
    }

    /** Returns the transform from pixels to this space, or null if there is none. */
    public @Nullable AffineTransform inverse() {
        try {
            return isRegular() ? toDevice.createInverse() : null;
        } catch (NoninvertibleTransformException e) {
            return null;
        }
    }

    /** Returns the space that {@code inner} maps into this one. */
    public Space then(AffineTransform inner) {
        AffineTransform product = transform();
        product.concatenate(inner);
        return new Space(product);
    }

    /** Returns this space moved right and down by a number of pixels. */
    public Space movedBy(double pixels) {
        AffineTransform moved = AffineTransform.getTranslateInstance(pixels, pixels);
        moved.concatenate(toDevice);
        return new Space(moved);
    }

    /** Returns this space moved so that whole coordinates fall on the centres of pixels, not on their corners. */
    public Space centered() {
        Space result = shifted;
        if (result == null) {
            result = movedBy(0.5);
            shifted = result;
        }
        return result;
    }

    /** Tells whether the transform is finite and keeps areas, so that there is anything to see. */
    public boolean isRegular() {
        return regular;
    }

    public boolean isTranslation() {
        return (toDevice.getType() & ~AffineTransform.TYPE_TRANSLATION) == 0;
    }

    /** Tells whether upright rectangles stay upright. */
    public boolean isRectilinear() {
        return (toDevice.getType() & SLANTED) == 0;
    }

    /** Returns the most pixels that a unit of length can become: the larger singular value. */
    public double maxScale() {
        if (isTranslation()) {
            return 1;
        }
        double a = toDevice.getScaleX();
        double b = toDevice.getShearY();
        double c = toDevice.getShearX();
        double d = toDevice.getScaleY();
        return (length(a + d, b - c) + length(a - d, b + c)) / 2;
    }

    /** Returns the length in pixels of a unit step at right angles to the direction (dx, dy). */
    public double scaleAcross(double dx, double dy) {
        if (isTranslation()) {
            return 1;
        }
        if (dx == 0 && dy == 0) {
            return scaleAcross(1, 0);
        }
        double x = toDevice.getScaleX() * dy - toDevice.getShearX() * dx;
        double y = toDevice.getShearY() * dy - toDevice.getScaleY() * dx;
        return length(x, y) / length(dx, dy);
    }

    /** Returns the side, in pixels, of a square with the area that a unit square gets. */
    public double meanScale() {
        return Math.sqrt(Math.abs(toDevice.getDeterminant()));
    }

    public double deviceX(double x, double y) {
        return toDevice.getScaleX() * x + toDevice.getShearX() * y + toDevice.getTranslateX();
    }

    public double deviceY(double x, double y) {
        return toDevice.getShearY() * x + toDevice.getScaleY() * y + toDevice.getTranslateY();
    }

    /** Returns the x in this space of a step of (dx, dy) pixels. */
    double stepX(double dx, double dy) {
        return (toDevice.getScaleY() * dx - toDevice.getShearX() * dy) / toDevice.getDeterminant();
    }

    /** Returns the y in this space of a step of (dx, dy) pixels. */
    double stepY(double dx, double dy) {
        return (toDevice.getScaleX() * dy - toDevice.getShearY() * dx) / toDevice.getDeterminant();
    }

    /** Returns the bounds, in pixels, of a rectangle of this space. One of negative size stays empty. */
    public Rectangle2D deviceBounds(Rectangle2D box) {
        // Not infinite, which a zero in the transform would make NaN.
        double width = Math.max(0, Math.min(box.getWidth(), Double.MAX_VALUE));
        double height = Math.max(0, Math.min(box.getHeight(), Double.MAX_VALUE));
        double acrossX = toDevice.getScaleX() * width;
        double acrossY = toDevice.getShearY() * width;
        double downX = toDevice.getShearX() * height;
        double downY = toDevice.getScaleY() * height;
        return new Rectangle2D.Double(
                deviceX(box.getX(), box.getY()) + Math.min(0, acrossX) + Math.min(0, downX),
                deviceY(box.getX(), box.getY()) + Math.min(0, acrossY) + Math.min(0, downY),
                Math.abs(acrossX) + Math.abs(downX),
                Math.abs(acrossY) + Math.abs(downY));
    }

    /** Returns a copy of a shape in pixels. A rectangle that stays upright stays a {@code Rectangle2D}. */
    public Shape toDevice(Shape shape) {
        return shape instanceof Rectangle2D box && isRectilinear()
                ? deviceBounds(box)
                : new Path2D.Double(shape, toDevice);
    }

    /** Returns the map from {@code other} to this space, which must be regular. */
    public Matrix3x2d from(Space other) {
        return matrix().invert().mul(other.matrix());
    }

    public void applyTo(Canvas canvas) {
        canvas.setTransform(
                toDevice.getScaleX(),
                toDevice.getShearY(),
                toDevice.getShearX(),
                toDevice.getScaleY(),
                toDevice.getTranslateX(),
                toDevice.getTranslateY());
    }

    /** Returns the space that a canvas draws in. */
    public static Space of(Canvas canvas) {
        return new Space(new AffineTransform(canvas.getTransform().get(new double[6])));
    }

    private Matrix3x2d matrix() {
        double[] m = new double[6];
        toDevice.getMatrix(m);
        return new Matrix3x2d(m[0], m[1], m[2], m[3], m[4], m[5]);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
