package org.rastrum.internal.triangle.shade;

import static org.rastrum.internal.ground.kernel.Bits.toFloat;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.triangle.shade.Planes.SUM;
import static org.rastrum.internal.triangle.shade.Planes.WEIGHT1;
import static org.rastrum.internal.triangle.shade.Planes.WEIGHT2;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.rastrum.internal.ground.tile.PixelTables;

/**
 * {@link InterpolationKernels} on the Vector API. Kernels repeat lines, since no vector may cross a call.
 *
 * <p>A run is short, and C2 spends dozens of instructions on entering a loop that it can count. So the loop over a run
 * shifts out one bit for each lane.
 */
public class VectorInterpolationKernels implements InterpolationKernels {
    @Override
    public void weights(Runs runs, int[] planes, float[] weight1, float[] weight2, float[] inverseSum) {
        int[] words = runs.words;
        for (int run = 0, count = runs.count; run < count; run++) {
            int at = words[run * Runs.WORDS + Runs.PLANES];
            int pixel = words[run * Runs.WORDS + Runs.PIXEL];
            int lane = words[run * Runs.WORDS + Runs.LANE];
            long rest = -1L >>> (lane - words[run * Runs.WORDS + Runs.END]);
            float y = PixelTables.Y[pixel];
            FloatVector sumX = IntVector.broadcast(INTS, planes[at + SUM]).reinterpretAsFloats();
            FloatVector sumRow =
                    FloatVector.broadcast(FLOATS, y * toFloat(planes[at + SUM + 1]) + toFloat(planes[at + SUM + 2]));
            FloatVector firstX = IntVector.broadcast(INTS, planes[at + WEIGHT1]).reinterpretAsFloats();
            FloatVector firstRow = FloatVector.broadcast(
                    FLOATS, y * toFloat(planes[at + WEIGHT1 + 1]) + toFloat(planes[at + WEIGHT1 + 2]));
            FloatVector secondX =
                    IntVector.broadcast(INTS, planes[at + WEIGHT2]).reinterpretAsFloats();
            FloatVector secondRow = FloatVector.broadcast(
                    FLOATS, y * toFloat(planes[at + WEIGHT2 + 1]) + toFloat(planes[at + WEIGHT2 + 2]));
            do {
                FloatVector x = FloatVector.fromArray(FLOATS, PixelTables.X, pixel);
                FloatVector inverse =
                        FloatVector.broadcast(FLOATS, 1f).div(x.mul(sumX).add(sumRow));
                inverse.intoArray(inverseSum, lane);
                x.mul(firstX).add(firstRow).mul(inverse).intoArray(weight1, lane);
                x.mul(secondX).add(secondRow).mul(inverse).intoArray(weight2, lane);
                pixel += LANES;
                lane += LANES;
                rest >>>= LANES;
            } while (rest != 0);
        }
    }

    @Override
    public void combine(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] out) {
        for (int group = 0, groups = runs.groups; group < groups; group++) {
            int at = runs.groupWords[2 * group + 1] + varying;
            FloatVector base = IntVector.broadcast(INTS, planes[at]).reinterpretAsFloats();
            FloatVector rise1 = IntVector.broadcast(INTS, planes[at + 1]).reinterpretAsFloats();
            FloatVector rise2 = IntVector.broadcast(INTS, planes[at + 2]).reinterpretAsFloats();
            for (int lane = runs.groupWords[2 * group], end = runs.groupWords[2 * group + 2];
                    lane < end;
                    lane += LANES) {
                FloatVector first = FloatVector.fromArray(FLOATS, weight1, lane);
                FloatVector second = FloatVector.fromArray(FLOATS, weight2, lane);
                first.mul(rise1).add(second.mul(rise2)).add(base).intoArray(out, lane);
            }
        }
    }

    @Override
    public void combineThree(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[][] out) {
        float[] x = out[0];
        float[] y = out[1];
        float[] z = out[2];
        for (int group = 0, groups = runs.groups; group < groups; group++) {
            int at = runs.groupWords[2 * group + 1] + varying;
            FloatVector xBase = IntVector.broadcast(INTS, planes[at]).reinterpretAsFloats();
            FloatVector xRise1 = IntVector.broadcast(INTS, planes[at + 1]).reinterpretAsFloats();
            FloatVector xRise2 = IntVector.broadcast(INTS, planes[at + 2]).reinterpretAsFloats();
            FloatVector yBase = IntVector.broadcast(INTS, planes[at + 3]).reinterpretAsFloats();
            FloatVector yRise1 = IntVector.broadcast(INTS, planes[at + 4]).reinterpretAsFloats();
            FloatVector yRise2 = IntVector.broadcast(INTS, planes[at + 5]).reinterpretAsFloats();
            FloatVector zBase = IntVector.broadcast(INTS, planes[at + 6]).reinterpretAsFloats();
            FloatVector zRise1 = IntVector.broadcast(INTS, planes[at + 7]).reinterpretAsFloats();
            FloatVector zRise2 = IntVector.broadcast(INTS, planes[at + 8]).reinterpretAsFloats();
            for (int lane = runs.groupWords[2 * group], end = runs.groupWords[2 * group + 2];
                    lane < end;
                    lane += LANES) {
                FloatVector first = FloatVector.fromArray(FLOATS, weight1, lane);
                FloatVector second = FloatVector.fromArray(FLOATS, weight2, lane);
                first.mul(xRise1).add(second.mul(xRise2)).add(xBase).intoArray(x, lane);
                first.mul(yRise1).add(second.mul(yRise2)).add(yBase).intoArray(y, lane);
                first.mul(zRise1).add(second.mul(zRise2)).add(zBase).intoArray(z, lane);
            }
        }
    }

    @Override
    public void differentiate(
            Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] inverseSum, float[][] out) {
        float[] value = out[0];
        float[] dx = out[1];
        float[] dy = out[2];
        for (int group = 0, groups = runs.groups; group < groups; group++) {
            int at = runs.groupWords[2 * group + 1];
            FloatVector base = IntVector.broadcast(INTS, planes[at + varying]).reinterpretAsFloats();
            FloatVector rise1 =
                    IntVector.broadcast(INTS, planes[at + varying + 1]).reinterpretAsFloats();
            FloatVector rise2 =
                    IntVector.broadcast(INTS, planes[at + varying + 2]).reinterpretAsFloats();
            FloatVector sumX = IntVector.broadcast(INTS, planes[at + SUM]).reinterpretAsFloats();
            FloatVector sumY = IntVector.broadcast(INTS, planes[at + SUM + 1]).reinterpretAsFloats();
            FloatVector firstX = IntVector.broadcast(INTS, planes[at + WEIGHT1]).reinterpretAsFloats();
            FloatVector firstY =
                    IntVector.broadcast(INTS, planes[at + WEIGHT1 + 1]).reinterpretAsFloats();
            FloatVector secondX =
                    IntVector.broadcast(INTS, planes[at + WEIGHT2]).reinterpretAsFloats();
            FloatVector secondY =
                    IntVector.broadcast(INTS, planes[at + WEIGHT2 + 1]).reinterpretAsFloats();
            FloatVector stepX = firstX.mul(rise1).add(secondX.mul(rise2));
            FloatVector stepY = firstY.mul(rise1).add(secondY.mul(rise2));
            for (int lane = runs.groupWords[2 * group], end = runs.groupWords[2 * group + 2];
                    lane < end;
                    lane += LANES) {
                FloatVector first = FloatVector.fromArray(FLOATS, weight1, lane);
                FloatVector second = FloatVector.fromArray(FLOATS, weight2, lane);
                FloatVector rise = first.mul(rise1).add(second.mul(rise2));
                FloatVector inverse = FloatVector.fromArray(FLOATS, inverseSum, lane);
                rise.add(base).intoArray(value, lane);
                stepX.sub(rise.mul(sumX)).mul(inverse).intoArray(dx, lane);
                stepY.sub(rise.mul(sumY)).mul(inverse).intoArray(dy, lane);
            }
        }
    }

    @Override
    public void coordinate(Runs runs, float[] table, float offset, float[] out) {
        int[] words = runs.words;
        for (int run = 0, count = runs.count; run < count; run++) {
            int pixel = words[run * Runs.WORDS + Runs.PIXEL];
            int lane = words[run * Runs.WORDS + Runs.LANE];
            long rest = -1L >>> (lane - words[run * Runs.WORDS + Runs.END]);
            do {
                FloatVector.fromArray(FLOATS, table, pixel).add(offset).intoArray(out, lane);
                pixel += LANES;
                lane += LANES;
                rest >>>= LANES;
            } while (rest != 0);
        }
    }

    @Override
    public void constant(Runs runs, int[] planes, int word, float[] out) {
        for (int group = 0, groups = runs.groups; group < groups; group++) {
            int at = runs.groupWords[2 * group + 1];
            FloatVector value = IntVector.broadcast(INTS, planes[at + word]).reinterpretAsFloats();
            int lane = runs.groupWords[2 * group];
            int end = runs.groupWords[2 * group + 2];
            // Most groups are a point, which needs no loop.
            value.intoArray(out, lane);
            for (lane += LANES; lane < end; lane += LANES) {
                value.intoArray(out, lane);
            }
        }
    }
}
