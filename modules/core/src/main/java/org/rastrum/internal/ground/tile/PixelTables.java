package org.rastrum.internal.ground.tile;

import java.util.Arrays;

/** The coordinates of each index of a tile's plane, so that a kernel can load them as a vector. Never written. */
@SuppressWarnings("MutablePublicArray")
public final class PixelTables {
    public static final int[] COLUMN = new int[Tile.PLANE];
    public static final float[] X = new float[Tile.PLANE];
    public static final float[] Y = new float[Tile.PLANE];

    /** The bit that stands for each lane of a vector, in a set of columns that starts at the vector's first. */
    public static final int[] LANE_BIT = new int[Integer.SIZE];

    static {
        Arrays.setAll(LANE_BIT, lane -> 1 << lane);
        for (int i = 0; i < Tile.PLANE; i++) {
            COLUMN[i] = i & (Tile.SIZE - 1);
            X[i] = (float) COLUMN[i];
            Y[i] = (float) (i >> Tile.SHIFT);
        }
    }

    private PixelTables() {}
}
