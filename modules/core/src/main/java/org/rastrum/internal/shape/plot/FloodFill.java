package org.rastrum.internal.shape.plot;

import java.util.Arrays;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.polygon.Cells;

/**
 * Flood fill by spans, with a stack of its own instead of recursion. It only finds the region, as one bit for each
 * pixel. The region is then drawn like any shape, so it takes any paint, and a paint cannot disturb the search.
 */
public final class FloodFill {
    private final Surface surface;
    private final int color;
    private final boolean colorIsBoundary;

    /** By row, one word for each tile. */
    private final long[] region;

    /** Spans that are in the region and whose neighbours have not been looked at: row, first and last column. */
    private int[] stack = new int[3 * 64];

    private int stackSize;

    private FloodFill(Surface surface, int color, boolean colorIsBoundary) {
        this.surface = surface;
        this.color = surface.opaque ? color | Argb.OPAQUE : color;
        this.colorIsBoundary = colorIsBoundary;
        region = new long[surface.tileColumns * surface.height];
    }

    /** Finds the connected pixels that have the seed's colour. */
    public static FloodFill sameColor(Surface surface, int x, int y, boolean diagonals) {
        int seed = surface.pixel(x, y);
        return new FloodFill(surface, seed, false).spread(x, y, diagonals);
    }

    /** Finds the connected pixels that do not have a premultiplied boundary colour. */
    public static FloodFill upTo(int boundary, Surface surface, int x, int y, boolean diagonals) {
        return new FloodFill(surface, boundary, true).spread(x, y, diagonals);
    }

    private FloodFill spread(int x, int y, boolean diagonals) {
        int overhang = diagonals ? 1 : 0;
        scan(y, x, x);
        while (stackSize > 0) {
            stackSize -= 3;
            int row = stack[stackSize];
            int first = Math.max(0, stack[stackSize + 1] - overhang);
            int last = Math.min(surface.width - 1, stack[stackSize + 2] + overhang);
            if (row > 0) {
                scan(row - 1, first, last);
            }
            if (row + 1 < surface.height) {
                scan(row + 1, first, last);
            }
        }
        return this;
    }

    /** Takes every new span of a row that touches columns {@code first..last}. */
    private void scan(int row, int first, int last) {
        int words = row * surface.tileColumns;
        for (int x = first; x <= last; x++) {
            long fromHere = region[words + (x >> Tile.SHIFT)] >>> x;
            if ((fromHere & 1) != 0) {
                x += Long.numberOfTrailingZeros(~fromHere) - 1;
            } else if (isOpen(x, row)) {
                int start = x;
                while (start > 0 && isOpen(start - 1, row)) {
                    start--;
                }
                while (x + 1 < surface.width && isOpen(x + 1, row)) {
                    x++;
                }
                take(row, start, x);
            }
        }
    }

    private boolean isOpen(int x, int y) {
        return (surface.pixel(x, y) == color) != colorIsBoundary;
    }

    private void take(int row, int first, int last) {
        for (int word = first >> Tile.SHIFT; word <= last >> Tile.SHIFT; word++) {
            long from = word == first >> Tile.SHIFT ? -1L << first : -1L;
            long upTo = word == last >> Tile.SHIFT ? -1L >>> ~last : -1L;
            region[row * surface.tileColumns + word] |= from & upTo;
        }
        if (stackSize == stack.length) {
            stack = Arrays.copyOf(stack, 2 * stackSize);
        }
        stack[stackSize++] = row;
        stack[stackSize++] = first;
        stack[stackSize++] = last;
    }

    /** Tells whether the region has a pixel in a tile. */
    public boolean touches(int column, int tileRow) {
        long any = 0;
        for (int y = tileRow << Tile.SHIFT; y < Math.min(surface.height, (tileRow + 1) << Tile.SHIFT); y++) {
            any |= region[y * surface.tileColumns + column];
        }
        return any != 0;
    }

    /** Adds the region's spans in a window. */
    public void fill(PixelSet window, Cells out) {
        int tileLeft = window.left & -Tile.SIZE;
        for (int row = window.top; row <= window.bottom; row++) {
            long rest = region[row * surface.tileColumns + (tileLeft >> Tile.SHIFT)];
            while (rest != 0) {
                long carried = rest + Long.lowestOneBit(rest); // The carry runs through the lowest span and clears it.
                int first = tileLeft + Long.numberOfTrailingZeros(rest);
                window.span(row, first, tileLeft + Long.numberOfTrailingZeros(carried) - 1L, out);
                rest &= carried;
            }
        }
    }
}
