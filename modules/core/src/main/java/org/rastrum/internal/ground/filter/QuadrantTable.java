package org.rastrum.internal.ground.filter;

import java.util.function.DoubleUnaryOperator;

/**
 * The volume of a radial filter to the left of u and above v, both measured from its centre. Four entries give any
 * rectangle, and two give the strip to one side of a short upright edge.
 */
public final class QuadrantTable {
    /** The whole volume is 2 to this power. */
    public static final int BITS = 15;

    /** Entries per pixel along u, as a shift. */
    public static final int U_BITS = 7;

    /** Entries per pixel along v: one for each sub-scanline of a fill. */
    public static final int V_STEPS = 256;

    /** The pixels in a row that one edge can affect, and one more that has it wholly to its left. */
    public static final int TAPS = 4;

    private static final int U_STEPS = 1 << U_BITS;

    private final int halfColumns;
    private final int halfRows;

    /** By v, then by the fraction of u, then by whole pixels of u, so that the taps of one edge are neighbours. */
    private final char[] volumes;

    QuadrantTable(double radius, DoubleUnaryOperator height) {
        halfColumns = (int) (radius * U_STEPS);
        halfRows = (int) (radius * V_STEPS);
        volumes = new char[(2 * halfRows + 1) * U_STEPS * TAPS];
        double[] heights = new double[halfRows * halfColumns];
        double total = 0;
        for (int i = 0; i < heights.length; i++) {
            double u = (i % halfColumns + 0.5) / U_STEPS;
            double v = (Math.floorDiv(i, halfColumns) + 0.5) / V_STEPS;
            double distance = Math.sqrt(u * u + v * v);
            heights[i] = distance < radius ? height.applyAsDouble(distance) : 0;
            total += 4 * heights[i];
        }
        double[] above = new double[U_STEPS * TAPS];
        for (int row = 0; row < 2 * halfRows; row++) {
            addRow(row, heights, (1 << BITS) / total, above);
        }
    }

    private void addRow(int row, double[] heights, double scale, double[] above) {
        int source = mirror(row, halfRows) * halfColumns;
        double left = 0;
        for (int column = 0; column < above.length; column++) {
            above[column] += left;
            volumes[index(column, row + 1)] = (char) (above[column] * scale + 0.5);
            left += column < 2 * halfColumns ? heights[source + mirror(column, halfColumns)] : 0;
        }
    }

    private static int mirror(int cell, int half) {
        return cell < half ? half - 1 - cell : cell - half;
    }

    /** Returns the filter's radius in steps of u. */
    public int halfColumns() {
        return halfColumns;
    }

    /** Returns the filter's radius in steps of v. */
    public int halfRows() {
        return halfRows;
    }

    /** Returns the entries, in the order of {@link #index}. */
    public char[] volumes() {
        return volumes;
    }

    /** Returns where an entry is. Columns and rows count steps from the filter's left side and top. */
    public static int index(int column, int row) {
        return ((row << U_BITS) | (column & (U_STEPS - 1))) * TAPS + (column >> U_BITS);
    }

    /** Returns the volume, from 0 to 1, over {@code u0..u1} by {@code v0..v1}. */
    public double rectangle(double u0, double u1, double v0, double v1) {
        int left = step(u0 * U_STEPS, halfColumns);
        int right = step(u1 * U_STEPS, halfColumns);
        int top = step(v0 * V_STEPS, halfRows);
        int bottom = step(v1 * V_STEPS, halfRows);
        int lower = volumes[index(right, bottom)] - volumes[index(left, bottom)];
        int upper = volumes[index(right, top)] - volumes[index(left, top)];
        return (lower - upper) / (double) (1 << BITS);
    }

    private static int step(double fromCentre, int half) {
        return Math.max(0, Math.min(2 * half, (int) (fromCentre + half + 0.5)));
    }
}
