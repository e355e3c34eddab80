package org.rastrum.scene.internal.polygon;

import java.util.Arrays;

/** A growing array of points in doubles: x, y and z of each in turn. */
public final class Coordinates {
    private double[] values = new double[16];
    private int size;

    /** A number that no float can hold counts as infinite. */
    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, IntList.grown(size));
        }
        values[size++] = Math.abs(value) > Float.MAX_VALUE ? Double.POSITIVE_INFINITY : value;
    }

    public double get(int index) {
        return values[index];
    }

    public int pointCount() {
        return size / 3;
    }
}
