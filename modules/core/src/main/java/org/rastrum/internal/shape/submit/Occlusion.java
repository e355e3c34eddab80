package org.rastrum.internal.shape.submit;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * For each tile, the last shape of a command that paints all of it opaquely. Earlier shapes need not be drawn there.
 * Setting a shape up twice changes nothing, so this may live outside the bins.
 */
final class Occlusion {
    /** Below this many shapes, clearing the table costs more than it saves. */
    static final int WORTHWHILE_SHAPES = 8;

    private AtomicIntegerArray lastCovers = new AtomicIntegerArray(0);
    private int tiles;

    void enable(int tileCount) {
        if (lastCovers.length() < tileCount) {
            lastCovers = new AtomicIntegerArray(tileCount);
        }
        tiles = tileCount;
    }

    void cover(int tile, int shape) {
        if (tile < tiles) {
            lastCovers.accumulateAndGet(tile, shape, Math::max);
        }
    }

    int lastCover(int tile) {
        return tile < tiles ? lastCovers.get(tile) : 0;
    }

    void clear() {
        for (int tile = 0; tile < tiles; tile++) {
            lastCovers.setPlain(tile, 0);
        }
        tiles = 0;
    }
}
