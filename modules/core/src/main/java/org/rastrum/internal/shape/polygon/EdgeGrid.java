package org.rastrum.internal.shape.polygon;

/**
 * Reads the record that {@link EdgeBinner} writes: for each tile of a box, the edges near it and its backdrop, which is
 * the winding number that all other edges give its top left corner. A tile needs nothing else to draw its share.
 *
 * <pre>
 * header   first column, first row, columns, rows, offset of the points
 * cells    by row, and with one more column for everything to the right: backdrop, end of list
 * lists    for each edge, the offset of its first point; its second point follows
 * points   x and y as doubles
 * </pre>
 */
public final class EdgeGrid {
    static final int HEADER = 5;
    static final int POINT_WORDS = 4;

    private EdgeGrid() {}

    public static int firstColumn(int[] words, int grid) {
        return words[grid];
    }

    public static int firstRow(int[] words, int grid) {
        return words[grid + 1];
    }

    public static int endColumn(int[] words, int grid) {
        return words[grid] + words[grid + 2];
    }

    public static int endRow(int[] words, int grid) {
        return words[grid + 1] + words[grid + 3];
    }

    static int points(int[] words, int grid) {
        return words[grid + 4];
    }

    /** Returns the offset of a tile's cell, or -1 if no edge is near the tile or to its left. */
    public static int cell(int[] words, int grid, int column, int row) {
        int x = column - words[grid];
        int y = row - words[grid + 1];
        int columns = words[grid + 2];
        if (x < 0 || y < 0 || y >= words[grid + 3]) {
            return -1;
        }
        return grid + HEADER + 1 + 2 * (y * (columns + 1) + Math.min(x, columns));
    }

    public static int backdrop(int[] words, int cell) {
        return words[cell];
    }

    /** A list starts where the one before ends. The word before the first cell stands in for that. */
    static int listStart(int[] words, int cell) {
        return words[cell - 1];
    }

    static int listEnd(int[] words, int cell) {
        return words[cell + 1];
    }

    public static boolean hasEdges(int[] words, int cell) {
        return listStart(words, cell) < listEnd(words, cell);
    }
}
