package org.rastrum.internal.shape.submit;

import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;

/** The visible tiles under a box, or row by row under a thick line. The last column and row are included. */
final class TileRange {
    int firstColumn;
    int lastColumn;
    int firstRow;
    int lastRow;

    /** The columns of the line's bounding box. */
    private int leftmost;

    private int rightmost;

    /** In the row whose middle is y, the line keeps within {@code spread} of {@code xAtZero + y * slope}. */
    private double xAtZero;

    private double slope;
    private double spread;

    /** Takes the tiles under the points of a box that lie in the bounds. */
    void set(Rect bounds, double left, double top, double right, double bottom) {
        int x0 = Math.max(bounds.left(), (int) left);
        int y0 = Math.max(bounds.top(), (int) top);
        int x1 = Math.min(bounds.right() - 1, (int) right);
        int y1 = Math.min(bounds.bottom() - 1, (int) bottom);
        firstColumn = x0 >> Tile.SHIFT;
        lastColumn = x1 >> Tile.SHIFT;
        firstRow = y0 >> Tile.SHIFT;
        lastRow = x0 <= x1 && y0 <= y1 ? y1 >> Tile.SHIFT : -1;
    }

    /** Takes the rows under a segment that is widened along each axis. {@link #followLine} then gives the columns. */
    void setLine(Rect bounds, double x0, double y0, double x1, double y1, double marginX, double marginY) {
        double halfX = Math.abs(x1 - x0) / 2 + marginX;
        double halfY = Math.abs(y1 - y0) / 2 + marginY;
        double middleX = (x0 + x1) / 2;
        double middleY = (y0 + y1) / 2;
        set(bounds, middleX - halfX, middleY - halfY, middleX + halfX, middleY + halfY);
        leftmost = firstColumn;
        rightmost = lastColumn;
        boolean level = Math.abs(y1 - y0) < 1;
        slope = level ? 0 : (x1 - x0) / (y1 - y0);
        xAtZero = middleX - middleY * slope;
        spread = level ? halfX : marginX + Math.abs(slope) * (Tile.SIZE / 2.0 + marginY);
    }

    void followLine(int row) {
        double x = xAtZero + (row + 0.5) * Tile.SIZE * slope;
        firstColumn = Math.max(leftmost, (int) (x - spread) >> Tile.SHIFT);
        lastColumn = Math.min(rightmost, (int) (x + spread) >> Tile.SHIFT);
    }
}
