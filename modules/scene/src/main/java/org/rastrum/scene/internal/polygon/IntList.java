package org.rastrum.scene.internal.polygon;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, grown(size));
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The next capacity. The module's limits keep every list under the largest array. */
    static int grown(int capacity) {
        return (int) Math.min(Integer.MAX_VALUE - 8, capacity + capacity / 2L);
    }
}
