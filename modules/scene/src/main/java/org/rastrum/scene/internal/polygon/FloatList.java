package org.rastrum.scene.internal.polygon;

import java.util.Arrays;

/** A growing array of floats. */
public final class FloatList {
    private float[] values = new float[16];
    private int size;

    public void add(float value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, IntList.grown(size));
        }
        values[size++] = value;
    }

    public void add(float x, float y, float z) {
        add(x);
        add(y);
        add(z);
    }

    public float get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public float[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
