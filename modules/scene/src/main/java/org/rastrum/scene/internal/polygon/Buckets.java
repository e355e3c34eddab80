package org.rastrum.scene.internal.polygon;

import java.util.function.IntUnaryOperator;

/** Items grouped by a small key with a counting sort. Each bucket keeps its items in order. */
final class Buckets {
    private final int[] starts;
    private final int[] items;

    /** Groups the items from 0 to below {@code itemCount}, leaving out those with a negative key. */
    Buckets(int itemCount, int keyCount, IntUnaryOperator keyOf) {
        starts = new int[keyCount + 1];
        for (int item = 0; item < itemCount; item++) {
            int key = keyOf.applyAsInt(item);
            if (key >= 0) {
                starts[key]++;
            }
        }
        for (int key = 1; key <= keyCount; key++) {
            starts[key] += starts[key - 1];
        }
        // Each entry is now its bucket's end, and filling from the back walks it down to the start.
        items = new int[starts[keyCount]];
        for (int item = itemCount - 1; item >= 0; item--) {
            int key = keyOf.applyAsInt(item);
            if (key >= 0) {
                items[--starts[key]] = item;
            }
        }
    }

    int size(int key) {
        return starts[key + 1] - starts[key];
    }

    int get(int key, int index) {
        return items[starts[key] + index];
    }
}
