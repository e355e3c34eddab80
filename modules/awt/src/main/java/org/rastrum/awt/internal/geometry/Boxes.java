package org.rastrum.awt.internal.geometry;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;

/** Turns boxes with any coordinates into rectangles of whole pixels inside a limit. */
public final class Boxes {
    private Boxes() {}

    /** Returns the pixels whose centres lie in a box. */
    public static Rectangle centersIn(Rectangle2D box, Rectangle limit) {
        return within(
                Math.ceil(box.getMinX() - 0.5),
                Math.ceil(box.getMinY() - 0.5),
                Math.ceil(box.getMaxX() - 0.5),
                Math.ceil(box.getMaxY() - 0.5),
                limit);
    }

    /** Returns the pixels that come within {@code margin} of a box. A side that is not a number reaches the limit. */
    public static Rectangle around(Rectangle2D box, double margin, Rectangle limit) {
        return within(
                Math.floor(box.getMinX() - margin),
                Math.floor(box.getMinY() - margin),
                Math.ceil(box.getMaxX() + margin),
                Math.ceil(box.getMaxY() + margin),
                limit);
    }

    private static Rectangle within(double left, double top, double right, double bottom, Rectangle limit) {
        int x = left > limit.x ? (int) left : limit.x;
        int y = top > limit.y ? (int) top : limit.y;
        int endX = right < limit.getMaxX() ? (int) right : limit.x + limit.width;
        int endY = bottom < limit.getMaxY() ? (int) bottom : limit.y + limit.height;
        return endX > x && endY > y ? new Rectangle(x, y, endX - x, endY - y) : new Rectangle();
    }
}
