package org.rastrum.internal.triangle.raster;

import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Subpixel;

/** The part of a tile that a draw may touch. */
public final class TileWindow {
    // The tile's top left corner, in subpixels of the surface.
    int originX;
    int originY;

    // In the tile's own pixels, ends included.
    int left;
    int top;
    int right;
    int bottom;

    public void set(Tile tile, Rect clip) {
        originX = tile.left() << Subpixel.BITS;
        originY = tile.top() << Subpixel.BITS;
        left = Math.max(clip.left() - tile.left(), 0);
        top = Math.max(clip.top() - tile.top(), 0);
        right = Math.min(clip.right() - tile.left(), Tile.SIZE) - 1;
        bottom = Math.min(clip.bottom() - tile.top(), Tile.SIZE) - 1;
    }
}
