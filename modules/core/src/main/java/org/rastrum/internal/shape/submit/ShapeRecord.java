package org.rastrum.internal.shape.submit;

/**
 * The words of a shape's record in the bins. After the header comes a path's edge grid, a Bresenham line's two ends as
 * doubles, or a {@code LinePiece}.
 */
final class ShapeRecord {
    /** The word that holds the shape's number. */
    static final int SHAPE = 0;

    /** The word that holds {@link #PARTIAL}, {@link #SOLID}, {@link #OPAQUE_PIECE} or {@link #MASKED}. */
    static final int FORM = 1;

    static final int HEADER = 2;

    /** The shape must be rasterized in the tile. */
    static final int PARTIAL = 0;

    /** The shape covers the whole tile. */
    static final int SOLID = 1;

    /** The shape is opaque, and the record is a piece of one of its lines. */
    static final int OPAQUE_PIECE = 2;

    /** The shape is a small path, and the record holds its left, top, width, height and {@code PackedMask}. */
    static final int MASKED = 3;

    static final int MASK_HEADER = HEADER + 4;

    private ShapeRecord() {}
}
