package org.rastrum.internal.triangle.texture;

/**
 * Where the mip levels of a texture lie in one array. Level 0 fills the top rows, and the others stand side by side
 * below it. Each has a border of one texel, so the four texels of a bilinear sample are always at {@code i},
 * {@code i + 1}, {@code i + pitch} and {@code i + pitch + 1}. A level's place is a formula and not a table, so that
 * each lane of a vector can work out its own.
 *
 * @param levels the number of levels, at least 1
 * @param pitch the distance between rows, which all levels share
 */
public record MipLayout(int width, int height, int levels, int pitch) {
    /** Columns per level beyond its width: two borders, and one for a width that is rounded up to 1. */
    static final int GAP = 3;

    static MipLayout of(int width, int height, boolean mipmapped) {
        int levels = mipmapped ? Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height)) : 1;
        return new MipLayout(width, height, levels, width + GAP * levels);
    }

    /** Returns room for all levels, rounded up to a power of two so that {@link TexelFetch} needs no bounds checks. */
    int[] allocate() {
        int length = pitch * (height + 2 + (levels > 1 ? height(1) + 2 : 0));
        return new int[Integer.highestOneBit(length - 1) << 1];
    }

    public int width(int level) {
        return Math.max(width >> level, 1);
    }

    public int height(int level) {
        return Math.max(height >> level, 1);
    }

    /** Returns the index of a texel. Coordinates of -1 and of the level's size reach the border. */
    public int index(int level, int x, int y) {
        // The widths of levels 1 to level - 1 sum to at most width - (2 * width >> level).
        int origin = level == 0 ? 0 : stripStart() - ((2 * width) >> level) + GAP * level;
        return origin + (y + 1) * pitch + x + 1;
    }

    /** The part of a smaller level's origin that does not depend on the level. */
    int stripStart() {
        return (height + 2) * pitch + width - GAP;
    }
}
