package org.rastrum.awt.internal.state;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.awt.internal.geometry.Boxes;
import org.rastrum.awt.internal.geometry.Snap;
import org.rastrum.awt.internal.geometry.Space;

/**
 * An immutable clip, in pixels: a box and any number of outlines. The canvas intersects them pixel by pixel, so their
 * geometric intersection, which is slow to find, is worked out only for a caller who asks.
 */
public final class Clip {
    private final Rectangle device;
    private final @Nullable Rectangle2D box;
    private final List<Outline> outlines;
    private final Rectangle pixels;
    private Rectangle beforeBands;
    private @Nullable Shape intersection;

    /** A shape in pixels, and how it is to be rasterized. */
    public record Outline(Shape shape, Snap snap, boolean smooth) {}

    private Clip(Rectangle device, @Nullable Rectangle2D box, List<Outline> outlines, Rectangle pixels) {
        this.device = device;
        this.box = box;
        this.outlines = outlines;
        this.pixels = pixels;
        beforeBands = pixels;
    }

    /** Returns the clip of a new {@code Graphics2D}: the whole device, which the caller sees as none. */
    static Clip none(Rectangle device) {
        return new Clip(device, null, List.of(), device);
    }

    Clip reset() {
        return none(device);
    }

    /** Returns the part of this clip inside a shape, which is in pixels and will not change. */
    Clip intersect(Shape shape, Snap snap, boolean smooth) {
        if (shape instanceof Rectangle2D other && (!smooth || cutsNoPixel(other))) {
            Rectangle2D common = box == null ? other : box.createIntersection(other);
            common.setRect(
                    common.getX(), common.getY(), Math.max(0, common.getWidth()), Math.max(0, common.getHeight()));
            boolean isNumber = !Double.isNaN(other.getMaxX() + other.getMaxY());
            return new Clip(device, common, outlines, isNumber ? Boxes.centersIn(other, pixels) : new Rectangle());
        }
        List<Outline> more = new ArrayList<>(outlines);
        more.add(new Outline(shape, snap, smooth));
        return new Clip(device, box, more, Boxes.around(shape.getBounds2D(), 1, pixels));
    }

    /** Returns this clip for drawing one piece of a shape, which lies in its {@link #pixels}. */
    Clip band(Rectangle piece) {
        Clip band = new Clip(device, box, outlines, piece);
        band.beforeBands = beforeBands;
        return band;
    }

    /** Returns the {@link #pixels} that the caller's own clip has. */
    public Rectangle beforeBands() {
        return beforeBands;
    }

    /** Returns the pixels outside which nothing shows. Do not change the rectangle. */
    public Rectangle pixels() {
        return pixels;
    }

    /** Returns the outlines that further confine {@link #pixels}. */
    public List<Outline> outlines() {
        return outlines;
    }

    /** Returns the clip as {@code Graphics.getClip} does: a new shape in user space, or null if there is none. */
    public @Nullable Shape toUser(Space space) {
        AffineTransform inverse = space.inverse();
        if (inverse == null || (box == null && outlines.isEmpty())) {
            return null;
        }
        Shape shape = new Space(inverse).toDevice(intersection());
        // Callers that set whole numbers commonly cast what they get back to Rectangle.
        return shape instanceof Rectangle2D rectangle && rectangle.equals(whole(rectangle)) ? whole(rectangle) : shape;
    }

    /** Tells whether a box, where it matters, runs between pixels, so that smoothing its sides would change nothing. */
    private boolean cutsNoPixel(Rectangle2D other) {
        Rectangle2D common = other.createIntersection(pixels);
        return isWhole(common.getMinX())
                && isWhole(common.getMinY())
                && isWhole(common.getMaxX())
                && isWhole(common.getMaxY());
    }

    private static boolean isWhole(double coordinate) {
        return Math.abs(coordinate - Math.rint(coordinate)) < 1.0 / 512;
    }

    private Shape intersection() {
        Shape result = intersection;
        if (result == null) {
            result = box != null ? box : outlines.get(0).shape;
            for (Outline outline : outlines.subList(box != null ? 0 : 1, outlines.size())) {
                result = intersect(result, outline.shape);
            }
            intersection = result;
        }
        return result;
    }

    private static Shape intersect(Shape first, Shape second) {
        if (first instanceof Rectangle2D outer && outer.contains(second.getBounds2D())) {
            return second;
        }
        if (second instanceof Rectangle2D outer && outer.contains(first.getBounds2D())) {
            return first;
        }
        Area area = new Area(first);
        area.intersect(new Area(second));
        return area.isRectangular() ? area.getBounds2D() : area;
    }

    private static Rectangle whole(Rectangle2D box) {
        return new Rectangle((int) box.getX(), (int) box.getY(), (int) box.getWidth(), (int) box.getHeight());
    }
}
