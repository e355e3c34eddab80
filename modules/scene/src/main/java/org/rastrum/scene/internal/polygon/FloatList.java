package org.rastrum.scene.internal.polygon;

import java.util.Arrays;

/** A growing array of floats. */
final class FloatList {
    private float[] values = new float[16];
    private int size;

    void add(float value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, IntList.grown(size));
        }
        values[size++] = value;
    }

    void add(float x, float y, float z) {
        add(x);
        add(y);
        add(z);
    }

    float get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }
}
