package org.rastrum.internal.triangle.raster;

/** Solves an edge function along a row or a column, where it is {@code step * i + atZero}. */
final class EdgeCrossing {
    private EdgeCrossing() {}

    /** Raises {@code i} to the first pixel where a rising function is not negative. */
    static int first(int step, int atZero, int i) {
        return step > 0 ? Math.max(i, -Math.floorDiv(atZero, step)) : i;
    }

    /** Lowers {@code i} to the last pixel where a falling or level function is not negative. */
    static int last(int step, int atZero, int i) {
        return step < 0 ? Math.min(i, Math.floorDiv(atZero, -step)) : step == 0 && atZero < 0 ? -1 : i;
    }
}
