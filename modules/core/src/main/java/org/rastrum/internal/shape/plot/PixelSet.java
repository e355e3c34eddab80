package org.rastrum.internal.shape.plot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.coverage.Coverage;
import org.rastrum.internal.shape.coverage.ScalarSpanKernels;
import org.rastrum.internal.shape.polygon.Cells;

/** The pixels that a plotted shape lights in one tile. Each counts once, however often it is plotted. */
public final class PixelSet {
    private final Coverage coverage;
    private final long[] lit = new long[Tile.SIZE];

    private int @Nullable [] direct;
    private int color;

    /** The pixels of the surface that may be lit; the ends are included. */
    int left;

    int top;
    int right;
    int bottom;

    public PixelSet(Coverage coverage) {
        this.coverage = coverage;
    }

    /** Starts an empty set in the coverage's window. Scattered pixels gain nothing from vectors. */
    public void begin() {
        coverage.begin(ScalarSpanKernels.INSTANCE);
        Arrays.fill(lit, 0);
        direct = null;
        openWindow();
    }

    /** Starts on a shape whose colour replaces what is there. Its pixels go straight to the tile, and twice is fine. */
    public void beginOpaque(int[] tilePixels, int opaqueColor) {
        if (direct != tilePixels) { // This saves a write barrier.
            direct = tilePixels;
        }
        color = opaqueColor;
        openWindow();
    }

    /** Takes the coverage's window, which is all that a shape made of spans needs. */
    public void openWindow() {
        left = coverage.originX + coverage.left;
        top = coverage.originY + coverage.top;
        right = coverage.originX + coverage.right - 1;
        bottom = coverage.originY + coverage.bottom - 1;
    }

    /** Lights a pixel of the surface, if it is in the window. */
    void plot(long x, long y) {
        if (((x - left) | (right - x) | (y - top) | (bottom - y)) >= 0) {
            light(Tile.indexOf((int) x, (int) y));
        }
    }

    /** Lights a pixel of the window, by its index in the tile. */
    void light(int at) {
        if (direct != null) {
            direct[at] = color;
            return;
        }
        long before = lit[at >> Tile.SHIFT];
        lit[at >> Tile.SHIFT] = before | 1L << at;
        coverage.values[at] = Coverage.FULL;
        coverage.chunks[coverage.count] = at;
        coverage.count += (int) (~before >>> at & 1);
    }

    /** Adds to {@code out} the part of a span that is in the window. Its row must be, and its ends are included. */
    void span(long row, long first, long last, Cells out) {
        if (first <= right && last >= left) {
            int from = (int) Math.max(first, left) - coverage.originX;
            out.addSpan((int) row - coverage.originY, from, (int) Math.min(last, right) + 1 - coverage.originX);
        }
    }
}
