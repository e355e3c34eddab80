package org.rastrum.scene.internal.sky;

/**
 * One channel of light on the octahedral map, known at the corners of its cells. Corners on the rim are shared by both
 * sides of a fold, so interpolation leaves no seam.
 */
final class Table {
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
        int at = row * stride + column;
        float across = x - column;
        float upper = values[at] + (values[at + 1] - values[at]) * across;
        float lower = values[at + stride] + (values[at + stride + 1] - values[at + stride]) * across;
        return upper + (lower - upper) * (y - row);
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
