package org.rastrum;

import java.util.Objects;
import org.rastrum.internal.ground.engine.Counters;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.internal.ground.tile.Tile;

/**
 * What a pass has drawn so far, and where the time went. The stages' times are on the caller's clock. The figures are
 * for diagnosis: how the work is divided, and so the tiles' size and the bins' entries, may differ between releases.
 */
public final class PassStats {
    private final long draws;
    private final long triangles;
    private final long primitives;
    private final long binEntries;
    private final long vertexNanos;
    private final long setupNanos;
    private final long tileNanos;
    private final int tileColumns;
    private final long[] nanosByTile;

    PassStats(Counters counters, Surface surface, long draws, long triangles) {
        this.draws = draws;
        this.triangles = triangles;
        primitives = counters.primitives;
        binEntries = counters.binEntries;
        vertexNanos = counters.prepareNanos;
        setupNanos = counters.setupNanos;
        tileNanos = counters.tileNanos;
        tileColumns = surface.tileColumns;
        nanosByTile = counters.nanosByTile.clone();
    }

    /** Returns the number of 3D draw calls. */
    public long draws() {
        return draws;
    }

    /** Returns the number of triangles submitted, every instance counted. */
    public long triangles() {
        return triangles;
    }

    /** Returns the number of all primitives: triangles, lines, points, 2D shapes and clears. */
    public long primitives() {
        return primitives;
    }

    /** Returns the number of times that a primitive survived culling and was listed for a tile. */
    public long binEntries() {
        return binEntries;
    }

    /** Returns the time spent shading vertices and preparing long paths. */
    public long vertexNanos() {
        return vertexNanos;
    }

    /** Returns the time spent clipping, culling, setting up and binning. */
    public long setupNanos() {
        return setupNanos;
    }

    /** Returns the time spent in tiles: rasterizing, shading, blending and resolving. */
    public long tileNanos() {
        return tileNanos;
    }

    /** Returns the side of a tile, in pixels. */
    public int tileSize() {
        return Tile.SIZE;
    }

    /** Returns the number of tiles across. */
    public int tileColumns() {
        return tileColumns;
    }

    /** Returns the number of tiles down. */
    public int tileRows() {
        return nanosByTile.length / tileColumns;
    }

    /** Returns the time that its worker spent on one tile. */
    public long nanosInTile(int column, int row) {
        return nanosByTile[Objects.checkIndex(row, tileRows()) * tileColumns + Objects.checkIndex(column, tileColumns)];
    }
}
