package org.rastrum.internal.ground.engine;

/** What the pipeline has measured for one pass. Times are on the caller's clock. */
public final class Counters {
    public long prepareNanos;
    public long setupNanos;
    public long tileNanos;
    public long primitives;
    public long binEntries;

    /** The time that its worker spent on each tile. */
    public final long[] nanosByTile;

    public Counters(int tiles) {
        nanosByTile = new long[tiles];
    }
}
