package org.rastrum.internal.triangle.submit;

import java.util.Arrays;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.bin.Command;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.ground.tile.TilePlanes;

/**
 * Clears some of the buffers inside a rectangle. A tile that it covers only notes the new values.
 *
 * @param area the pixels to clear, not empty
 * @param buffers a sum of {@link #COLOR}, {@link #DEPTH}, {@link #STENCIL} and {@link #IDS}
 * @param color premultiplied ARGB
 * @param depth in fixed point
 * @param kept the bits of each colour or stencil value that stay as they are
 */
public record ClearCommand(Rect area, int buffers, int color, int depth, int stencil, int kept) implements Command {
    public static final int COLOR = 1;
    public static final int DEPTH = 2;
    public static final int STENCIL = 4;
    public static final int IDS = 8;

    @Override
    public int primitives() {
        return 1;
    }

    @Override
    public int setup(int from, int to, Bins bins, Worker worker) {
        bins.addBox(area.left(), area.top(), area.right() - 1, area.bottom() - 1, 0);
        return to;
    }

    @Override
    public void draw(Bins bins, int from, int to, Tile tile, Worker worker) {
        tile.settle();
        int left = Math.max(area.left() - tile.left(), 0);
        int top = Math.max(area.top() - tile.top(), 0);
        int right = Math.min(area.right() - tile.left(), tile.width());
        int bottom = Math.min(area.bottom() - tile.top(), tile.height());
        if (kept == 0 && right - left == tile.width() && bottom - top == tile.height()) {
            clearWhole(tile);
            return;
        }
        for (int sample = 0; sample < tile.surface().samples; sample++) {
            for (int y = top; y < bottom; y++) {
                int row = sample * Tile.PLANE + y * Tile.SIZE;
                clearSpan(tile, row + left, row + right);
            }
        }
    }

    private void clearWhole(Tile tile) {
        TilePlanes planes = tile.planes();
        if (clears(COLOR)) {
            tile.fill(color);
        }
        if (clears(DEPTH)) {
            tile.clearDepth(depth);
        }
        if (clears(STENCIL)) {
            tile.stencilPlanes().clearStencil(stencil);
        }
        if (clears(IDS)) {
            planes.clearIds();
        }
    }

    private void clearSpan(Tile tile, int from, int to) {
        TilePlanes planes = tile.planes();
        if (clears(COLOR)) {
            fill(tile.colorSamples(), from, to, color);
        }
        if (clears(DEPTH)) {
            Arrays.fill(tile.depth(), from, to, depth);
        }
        if (clears(STENCIL)) {
            fill(tile.stencilPlanes().stencil(), from, to, stencil);
        }
        if (clears(IDS) && tile.surface().hasIds && from < Tile.PLANE) {
            Arrays.fill(planes.ids(), from, to, 0);
        }
    }

    private void fill(int[] plane, int from, int to, int value) {
        for (int i = from; i < to; i++) {
            plane[i] = (plane[i] & kept) | (value & ~kept);
        }
    }

    private boolean clears(int buffer) {
        return (buffers & buffer) != 0;
    }
}
