package org.rastrum.internal.triangle.data;

import org.rastrum.internal.ground.kernel.Bits;

/**
 * The shaded vertices of every queued draw. A vertex is a few consecutive words, floats by their bits, because later
 * stages fetch whole vertices from scattered places. Other stages name a vertex by the offset of its first word.
 *
 * <p>A vertex whose {@link #outcode} is zero has been projected: it holds subpixel x and y as ints, depth, and 1/w.
 * Any other holds its clip-space x, y, z and w.
 */
public final class VertexStore {
    public static final int X = 0;
    public static final int Y = 1;
    public static final int Z = 2;
    public static final int W = 3;

    /** The outcode in the low byte, and above it what snapping took off x and then off y. */
    public static final int CODES = 4;

    public static final int VARYINGS = 5;

    /** The outcode of a position that is NaN or infinite. Lower bits each mean "outside one plane". */
    public static final int INVALID = 1 << 7;

    public static final int OUTCODE_MASK = 0xFF;

    /** The bits of what snapping took off an axis, which is signed and within half a subpixel. */
    public static final int REST_BITS = 12;

    /** The units of that in one subpixel. */
    public static final float REST_SCALE = 1 << (REST_BITS - 1);

    /** Under G1 a very large array's elements start 16 bytes into a cache line, so this word starts the next. */
    private static final int FIRST = 12;

    private int[] words = new int[0];
    private int reserved = FIRST;

    public static int outcode(int[] words, int vertex) {
        return words[vertex + CODES] & OUTCODE_MASK;
    }

    /** Returns the place in {@link #CODES} of what snapping took off {@link #X} or {@link #Y}. */
    public static int restShift(int axis) {
        return Byte.SIZE + axis * REST_BITS;
    }

    /**
     * Returns a projected vertex's {@link #X} or {@link #Y}, in subpixels, as it was before it was snapped. It is never
     * exactly between two subpixels, so it rounds to the same one again.
     */
    public static double unsnapped(int[] words, int vertex, int axis) {
        int rest = words[vertex + CODES] << (Integer.SIZE - REST_BITS - restShift(axis)) >> (Integer.SIZE - REST_BITS);
        return words[vertex + axis] + Bits.clamp(rest, 1 - REST_SCALE / 2, REST_SCALE / 2 - 1) / (double) REST_SCALE;
    }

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

    public void clear() {
        reserved = FIRST;
    }
}
