package org.rastrum.internal.ground.tile;

import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.color.Argb;

/**
 * A framebuffer's memory. Colour is kept in rows, which is what callers want to read. Everything else is kept tile
 * by tile, where it is drawn in place and allocated only if a draw needs it.
 */
public final class Surface {
    public final Rows rows;
    public final int width;
    public final int height;

    /** Samples per pixel: 1 or 4. */
    public final int samples;

    /** Whether the alpha byte of the {@link #rows} is ignored when read and 255 when written. */
    public final boolean opaque;

    public final boolean hasIds;
    public final int tileColumns;
    public final int tileRows;
    public final Rect bounds;

    private final @Nullable TilePlanes[] planes;

    /** The planes whose stencil is used, which are the same unless another surface lends them. */
    private final @Nullable TilePlanes[] stencilPlanes;

    /** What a surface holds beside its colours. */
    public record Format(int samples, boolean opaque, boolean hasIds) {}

    public Surface(Rows rows, int width, int height, Format format) {
        this(rows, width, height, format, null, null);
    }

    private Surface(
            Rows rows,
            int width,
            int height,
            Format format,
            @Nullable Surface lender,
            @Nullable Surface stencilLender) {
        this.rows = rows;
        this.width = width;
        this.height = height;
        samples = format.samples();
        opaque = format.opaque();
        hasIds = format.hasIds();
        tileColumns = (width + Tile.SIZE - 1) >> Tile.SHIFT;
        tileRows = (height + Tile.SIZE - 1) >> Tile.SHIFT;
        bounds = new Rect(0, 0, width, height);
        planes = lender != null ? lender.planes : new TilePlanes[tileColumns * tileRows];
        stencilPlanes = stencilLender != null ? stencilLender.stencilPlanes : planes;
    }

    /** Returns a surface with these rows, and the planes of others of the same size. */
    public Surface withPlanesOf(Surface lender, Surface stencilLender) {
        return new Surface(rows, width, height, new Format(samples, opaque, lender.hasIds), lender, stencilLender);
    }

    /** Returns one pixel's colour. */
    public int pixel(int x, int y) {
        int alpha = opaque ? Argb.OPAQUE : 0;
        if (rows instanceof Rows.InArray array) {
            return array.pixels()[array.offset() + y * array.stride() + x] | alpha;
        }
        int[] one = new int[1];
        rows.read(x, y, 1, 1, one, 0, 1);
        return one[0] | alpha;
    }

    public int tileCount() {
        return planes.length;
    }

    /** Returns the planes of tile number {@code row * tileColumns + column}. */
    public TilePlanes planes(int tile) {
        return find(planes, tile);
    }

    /** Returns the planes that hold a tile's stencil. */
    public TilePlanes stencilPlanes(int tile) {
        return find(stencilPlanes, tile);
    }

    /** Returns the planes of the tile that holds a pixel. */
    public TilePlanes planesAt(int x, int y) {
        return planes(tileAt(x, y));
    }

    public int tileAt(int x, int y) {
        return (y >> Tile.SHIFT) * tileColumns + (x >> Tile.SHIFT);
    }

    private TilePlanes find(@Nullable TilePlanes[] all, int tile) {
        TilePlanes found = all[tile];
        if (found == null) {
            found = new TilePlanes(samples);
            all[tile] = found;
        }
        return found;
    }
}
