package org.rastrum.internal.triangle.data;

/** The words of the record that setup leaves in the bins for a triangle, line or point. Floats are kept as bits. */
public final class Primitive {
    /** The object id. It lies before the record, and only in a draw that numbers its instances or primitives. */
    public static final int ID = -1;

    /** The first of three vertex offsets. A line uses two. Flat varyings come from the third. */
    public static final int VERTICES = 0;

    public static final int FLAGS = 3;

    /** In place of flags, a point has how far it reaches from its centre, in subpixels. */
    public static final int REACH = FLAGS;

    /**
     * The length of an unclipped triangle, whose positions are those of its vertices. A point has a corner in place of
     * the vertex offsets, and its varyings after the header.
     */
    public static final int HEADER = 4;

    public static final int BACK_FACING = 1;

    /** Set on what clipping has left. The header names the whole primitive; a triangle's is followed by corners. */
    public static final int CLIPPED = 2;

    /** The words of a corner: x, y and z, laid out as in the {@link VertexStore}. */
    public static final int CORNER = 3;

    /** The words of each end of a line: a corner, then the weights of the two vertices there, divided by w. */
    public static final int LINE_END = CORNER + 2;

    /**
     * A clipped line's weights are those of its own ends, the nearer one first. How far along the whole line those two
     * lie follows here, as doubles: what shows can be too small a part of it for a float.
     */
    public static final int ALONG = HEADER + 2 * LINE_END;

    /** The length of a clipped line. Any other ends before {@link #ALONG}. */
    public static final int CLIPPED_LINE = ALONG + 4;

    private Primitive() {}

    /** Returns how far along a clipped line its nearer end (0) or its farther one (1) lies. */
    public static double along(int[] words, int record, int end) {
        int at = record + ALONG + 2 * end;
        return Double.longBitsToDouble((long) words[at] << Integer.SIZE | Integer.toUnsignedLong(words[at + 1]));
    }

    public static void setAlong(int[] words, int record, int end, double along) {
        int at = record + ALONG + 2 * end;
        long bits = Double.doubleToRawLongBits(along);
        words[at] = (int) (bits >>> Integer.SIZE);
        words[at + 1] = (int) bits;
    }
}
