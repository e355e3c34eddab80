package org.rastrum.scene.internal.sky;

import org.rastrum.shader.Lanes;

/**
 * One channel of light on the octahedral map, known at the corners of its cells. Corners on the rim are shared by both
 * sides of a fold, so interpolation leaves no seam.
 */
final class Table {
    /** Added to a whole number, it leaves that in a float's low 23 bits, which are quicker to read than a cast. */
    private static final int WHOLE_BITS = 1 << 23;

    final int cells;

    /** A spare row and column let a lookup on the far rim read its neighbours, which it weights by nothing. */
    private final int stride;

    private final float[] values;

    Table(int cells) {
        this.cells = cells;
        stride = cells + 2;
        values = new float[stride * stride];
    }

    /** Returns u for a column, or v for a row. */
    float place(int corner) {
        return 2f * corner / cells - 1;
    }

    void set(int column, int row, float value) {
        values[row * stride + column] = value;
    }

    /** Interpolates. NaN reads the first corner. */
    float at(float u, float v) {
        float half = cells * 0.5f;
        float x = u * half + half;
        float y = v * half + half;
        int column = (int) x;
        int row = (int) y;
        return between(row * stride + column, x - column, y - row);
    }

    /**
     * The first half of {@link #at} for every lane, with the same bits. It turns {@code u} and {@code v} into the place
     * within a cell, and returns the cells for {@link #read}. {@code a} and {@code b} are scratch.
     */
    float[] locate(Lanes lanes, float[] u, float[] v, float[] a, float[] b) {
        float half = cells * 0.5f;
        float[] column = lanes.floor(lanes.clamp(lanes.mulAdd(u, half, half, u), 0, cells, u), a);
        float[] row = lanes.floor(lanes.clamp(lanes.mulAdd(v, half, half, v), 0, cells, v), b);
        lanes.sub(u, column, u);
        lanes.sub(v, row, v);
        return lanes.affine(column, row, row, 1, stride, 0, WHOLE_BITS, a);
    }

    void read(float[] located, float[] across, float[] down, float[] out, int count) {
        for (int lane = 0; lane < count; lane++) {
            out[lane] = between(Float.floatToRawIntBits(located[lane]) & (WHOLE_BITS - 1), across[lane], down[lane]);
        }
    }

    private float between(int at, float across, float down) {
        float upper = values[at] + (values[at + 1] - values[at]) * across;
        float lower = values[at + stride] + (values[at + stride + 1] - values[at + stride]) * across;
        return upper + (lower - upper) * down;
    }

    /** Returns the table that lies a share of the way to another, with this one's cells. */
    Table towards(Table other, float share) {
        Table mixed = new Table(cells);
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                float own = values[row * stride + column];
                mixed.set(column, row, own + (other.at(place(column), place(row)) - own) * share);
            }
        }
        return mixed;
    }
}
