package org.rastrum.internal.triangle.data;

/**
 * The shaded vertices of every queued draw. A vertex is a few consecutive words, floats by their bits, because later
 * stages fetch whole vertices from scattered places. Other stages name a vertex by the offset of its first word.
 *
 * <p>A vertex whose {@link #OUTCODE} is zero has been projected: it holds subpixel x and y as ints, depth, and 1/w.
 * Any other holds its clip-space x, y, z and w.
 */
public final class VertexStore {
    public static final int X = 0;
    public static final int Y = 1;
    public static final int Z = 2;
    public static final int W = 3;
    public static final int OUTCODE = 4;
    public static final int VARYINGS = 5;

    /** The outcode of a position that is NaN or infinite. Lower bits each mean "outside one plane". */
    public static final int INVALID = 1 << 7;

    /** Under G1 a very large array's elements start 16 bytes into a cache line, so this word starts the next. */
    private static final int FIRST = 12;

    private int[] words = new int[0];
    private int reserved = FIRST;

    public int[] words() {
        return words;
    }

    public int reserved() {
        return reserved;
    }

    /** Returns the offset of {@code count} more words, which exist once {@link #allocate} has been called. */
    public int reserve(int count) {
        reserved += count;
        return reserved - count;
    }

    public void allocate() {
        if (words.length < reserved) {
            // A little room, so that a scene that grows slowly does not allocate in every frame.
            int length = reserved + Math.min(reserved / 8, 1 << 20);
            words = new int[0];
            words = new int[length];
        }
    }

    /**
     * Reads the vertices of some records, which lie all over memory, and returns a sum. In this loop their cache misses
     * overlap; in the rasterizer each would be waited for in turn.
     */
    public int readAhead(int[] recordWords, int[] records, int from, int to) {
        int sum = 0;
        for (int entry = from; entry < to; entry++) {
            int at = records[entry] + Primitive.VERTICES;
            sum += words[recordWords[at]] + words[recordWords[at + 1]] + words[recordWords[at + 2]];
        }
        return sum;
    }

    public void clear() {
        reserved = FIRST;
    }
}
