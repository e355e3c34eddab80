package org.rastrum.internal.canvas;

/**
 * The words of a shape's record in the bins. After the header, a plotted segment has its two ends as doubles,
 * and a path has its edge grid.
 */
final class ShapeRecord {
    /** The word that holds the shape's number. */
    static final int SHAPE = 0;

    /** The word that holds {@link #PARTIAL} or {@link #SOLID}. */
    static final int FORM = 1;

    static final int HEADER = 2;

    /** The shape must be rasterized in the tile. */
    static final int PARTIAL = 0;

    /** The shape covers the whole tile. */
    static final int SOLID = 1;

    private ShapeRecord() {}
}
