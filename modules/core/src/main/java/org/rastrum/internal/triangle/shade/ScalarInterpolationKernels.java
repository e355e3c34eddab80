package org.rastrum.internal.triangle.shade;

import static org.rastrum.internal.ground.kernel.Bits.toFloat;
import static org.rastrum.internal.triangle.shade.Planes.SUM;
import static org.rastrum.internal.triangle.shade.Planes.WEIGHT1;
import static org.rastrum.internal.triangle.shade.Planes.WEIGHT2;

import org.rastrum.internal.ground.tile.PixelTables;

/** {@link InterpolationKernels}, one fragment at a time. */
class ScalarInterpolationKernels implements InterpolationKernels {
    @Override
    public void weights(Runs runs, int[] planes, float[] weight1, float[] weight2, float[] inverseSum) {
        for (int run = 0; run < runs.count; run++) {
            int at = runs.words[run * Runs.WORDS + Runs.PLANES];
            float x = PixelTables.X[runs.pixel(run)];
            float y = PixelTables.Y[runs.pixel(run)];
            for (int lane = runs.lane(run); lane < runs.lane(run + 1); lane++, x++) {
                float inverse = 1 / evaluate(planes, at + SUM, x, y);
                inverseSum[lane] = inverse;
                weight1[lane] = evaluate(planes, at + WEIGHT1, x, y) * inverse;
                weight2[lane] = evaluate(planes, at + WEIGHT2, x, y) * inverse;
            }
        }
    }

    private static float evaluate(int[] planes, int at, float x, float y) {
        return x * toFloat(planes[at]) + (y * toFloat(planes[at + 1]) + toFloat(planes[at + 2]));
    }

    @Override
    public void combine(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] out) {
        for (int group = 0; group < runs.groups; group++) {
            int at = runs.groupWords[2 * group + 1] + varying;
            float base = toFloat(planes[at]);
            float rise1 = toFloat(planes[at + 1]);
            float rise2 = toFloat(planes[at + 2]);
            for (int lane = runs.groupWords[2 * group]; lane < runs.groupWords[2 * group + 2]; lane++) {
                out[lane] = weight1[lane] * rise1 + weight2[lane] * rise2 + base;
            }
        }
    }

    @Override
    public void combineThree(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[][] out) {
        for (int i = 0; i < 3; i++) {
            combine(runs, planes, varying + 3 * i, weight1, weight2, out[i]);
        }
    }

    @Override
    public void differentiate(
            Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] inverseSum, float[][] out) {
        float[] value = out[0];
        float[] dx = out[1];
        float[] dy = out[2];
        for (int group = 0; group < runs.groups; group++) {
            int at = runs.groupWords[2 * group + 1];
            float base = toFloat(planes[at + varying]);
            float rise1 = toFloat(planes[at + varying + 1]);
            float rise2 = toFloat(planes[at + varying + 2]);
            float stepX = toFloat(planes[at + WEIGHT1]) * rise1 + toFloat(planes[at + WEIGHT2]) * rise2;
            float stepY = toFloat(planes[at + WEIGHT1 + 1]) * rise1 + toFloat(planes[at + WEIGHT2 + 1]) * rise2;
            for (int lane = runs.groupWords[2 * group]; lane < runs.groupWords[2 * group + 2]; lane++) {
                float rise = weight1[lane] * rise1 + weight2[lane] * rise2;
                value[lane] = rise + base;
                dx[lane] = (stepX - rise * toFloat(planes[at + SUM])) * inverseSum[lane];
                dy[lane] = (stepY - rise * toFloat(planes[at + SUM + 1])) * inverseSum[lane];
            }
        }
    }

    @Override
    public void coordinate(Runs runs, float[] table, float offset, float[] out) {
        for (int run = 0; run < runs.count; run++) {
            for (int lane = runs.lane(run), pixel = runs.pixel(run); lane < runs.lane(run + 1); lane++) {
                out[lane] = table[pixel++] + offset;
            }
        }
    }

    @Override
    public void constant(Runs runs, int[] planes, int word, float[] out) {
        for (int group = 0; group < runs.groups; group++) {
            for (int lane = runs.groupWords[2 * group]; lane < runs.groupWords[2 * group + 2]; lane++) {
                out[lane] = toFloat(planes[runs.groupWords[2 * group + 1] + word]);
            }
        }
    }
}
