package org.rastrum.internal.ground.tile;

/**
 * Stored depth: fixed point with 30 bits of fraction. Integer steps are exact and cheap, and may wrap around on the
 * way across a tile without harm. Rounding and depth bias can take a value a little outside 0 to 1; the two spare bits
 * keep the difference of any two such values from overflowing.
 */
public final class Depth {
    public static final int ONE = 1 << 30;

    /** The most that depth bias moves a fragment. */
    public static final double MAX_BIAS = 0.25;

    private Depth() {}

    /** Rounds a depth or a change of depth, and keeps its low 32 bits. */
    public static int of(double depth) {
        return (int) (long) Math.rint(depth * ONE);
    }

    public static float toFloat(int depth) {
        return Math.min(Math.max(depth, 0), ONE) * (1f / ONE);
    }
}
