package org.rastrum.internal.canvas;

/**
 * The words of a shape's record in the bins. After the header, a piece of a Bresenham line has its colour and its
 * {@code LinePiece}, and a path has its edge grid.
 */
final class ShapeRecord {
    /** The word that holds the shape's number. */
    static final int SHAPE = 0;

    /** The word that holds {@link #PARTIAL}, {@link #SOLID} or {@link #OPAQUE_PIECE}. */
    static final int FORM = 1;

    static final int HEADER = 2;

    /** The shape must be rasterized in the tile. */
    static final int PARTIAL = 0;

    /** The shape covers the whole tile. */
    static final int SOLID = 1;

    /** A piece of a line that only sets its pixels to its colour, so the record is all that a tile needs to read. */
    static final int OPAQUE_PIECE = 2;

    static final int PIECE_COLOR = HEADER;
    static final int PIECE = PIECE_COLOR + 1;

    private ShapeRecord() {}
}
