package org.rastrum.internal.triangle.shade;

import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.triangle.shade.Planes.SUM;
import static org.rastrum.internal.triangle.shade.Planes.WEIGHT1;
import static org.rastrum.internal.triangle.shade.Planes.WEIGHT2;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.rastrum.internal.ground.tile.PixelTables;

/** {@link InterpolationKernels} on the Vector API. Kernels repeat lines, since no vector may cross a call. */
public class VectorInterpolationKernels implements InterpolationKernels {
    /** The vectors that the longest run fills. */
    private static final int PER_RUN = Runs.MAX_LENGTH / LANES;

    @Override
    public void weights(Runs runs, int[] planes, float[] weight1, float[] weight2, float[] inverseSum) {
        for (int vector = 0, count = runs.count * PER_RUN; vector < count; vector++) {
            int run = vector / PER_RUN;
            int i = vector % PER_RUN * LANES;
            int at = runs.primitive[run];
            int pixel = runs.pixel[run] + i;
            int lane = runs.lane[run] + i;
            FloatVector x = FloatVector.fromArray(FLOATS, PixelTables.X, pixel);
            FloatVector y = FloatVector.fromArray(FLOATS, PixelTables.Y, pixel);
            FloatVector sum = x.mul(IntVector.broadcast(INTS, planes[at + SUM]).reinterpretAsFloats())
                    .add(y.mul(IntVector.broadcast(INTS, planes[at + SUM + 1]).reinterpretAsFloats()))
                    .add(IntVector.broadcast(INTS, planes[at + SUM + 2]).reinterpretAsFloats());
            FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(sum);
            inverse.intoArray(inverseSum, lane);
            x.mul(IntVector.broadcast(INTS, planes[at + WEIGHT1]).reinterpretAsFloats())
                    .add(y.mul(
                            IntVector.broadcast(INTS, planes[at + WEIGHT1 + 1]).reinterpretAsFloats()))
                    .add(IntVector.broadcast(INTS, planes[at + WEIGHT1 + 2]).reinterpretAsFloats())
                    .mul(inverse)
                    .intoArray(weight1, lane);
            x.mul(IntVector.broadcast(INTS, planes[at + WEIGHT2]).reinterpretAsFloats())
                    .add(y.mul(
                            IntVector.broadcast(INTS, planes[at + WEIGHT2 + 1]).reinterpretAsFloats()))
                    .add(IntVector.broadcast(INTS, planes[at + WEIGHT2 + 2]).reinterpretAsFloats())
                    .mul(inverse)
                    .intoArray(weight2, lane);
        }
    }

    @Override
    public void combine(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] out) {
        for (int vector = 0, count = runs.count * PER_RUN; vector < count; vector++) {
            int run = vector / PER_RUN;
            int i = vector % PER_RUN * LANES;
            int at = runs.primitive[run] + varying;
            int lane = runs.lane[run] + i;
            FloatVector base = IntVector.broadcast(INTS, planes[at]).reinterpretAsFloats();
            FloatVector rise1 = IntVector.broadcast(INTS, planes[at + 1]).reinterpretAsFloats();
            FloatVector rise2 = IntVector.broadcast(INTS, planes[at + 2]).reinterpretAsFloats();
            FloatVector first = FloatVector.fromArray(FLOATS, weight1, lane).mul(rise1);
            FloatVector second = FloatVector.fromArray(FLOATS, weight2, lane).mul(rise2);
            first.add(second).add(base).intoArray(out, lane);
        }
    }

    @Override
    public void combineThree(Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[][] out) {
        float[] x = out[0];
        float[] y = out[1];
        float[] z = out[2];
        for (int vector = 0, count = runs.count * PER_RUN; vector < count; vector++) {
            int run = vector / PER_RUN;
            int i = vector % PER_RUN * LANES;
            int at = runs.primitive[run] + varying;
            int lane = runs.lane[run] + i;
            FloatVector first = FloatVector.fromArray(FLOATS, weight1, lane);
            FloatVector second = FloatVector.fromArray(FLOATS, weight2, lane);
            first.mul(IntVector.broadcast(INTS, planes[at + 1]).reinterpretAsFloats())
                    .add(second.mul(IntVector.broadcast(INTS, planes[at + 2]).reinterpretAsFloats()))
                    .add(IntVector.broadcast(INTS, planes[at]).reinterpretAsFloats())
                    .intoArray(x, lane);
            first.mul(IntVector.broadcast(INTS, planes[at + 4]).reinterpretAsFloats())
                    .add(second.mul(IntVector.broadcast(INTS, planes[at + 5]).reinterpretAsFloats()))
                    .add(IntVector.broadcast(INTS, planes[at + 3]).reinterpretAsFloats())
                    .intoArray(y, lane);
            first.mul(IntVector.broadcast(INTS, planes[at + 7]).reinterpretAsFloats())
                    .add(second.mul(IntVector.broadcast(INTS, planes[at + 8]).reinterpretAsFloats()))
                    .add(IntVector.broadcast(INTS, planes[at + 6]).reinterpretAsFloats())
                    .intoArray(z, lane);
        }
    }

    @Override
    public void differentiate(
            Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] inverseSum, float[][] out) {
        float[] value = out[0];
        float[] dx = out[1];
        float[] dy = out[2];
        for (int vector = 0, count = runs.count * PER_RUN; vector < count; vector++) {
            int run = vector / PER_RUN;
            int i = vector % PER_RUN * LANES;
            int at = runs.primitive[run];
            int lane = runs.lane[run] + i;
            FloatVector base = IntVector.broadcast(INTS, planes[at + varying]).reinterpretAsFloats();
            FloatVector rise1 =
                    IntVector.broadcast(INTS, planes[at + varying + 1]).reinterpretAsFloats();
            FloatVector rise2 =
                    IntVector.broadcast(INTS, planes[at + varying + 2]).reinterpretAsFloats();
            FloatVector sumX = IntVector.broadcast(INTS, planes[at + SUM]).reinterpretAsFloats();
            FloatVector sumY = IntVector.broadcast(INTS, planes[at + SUM + 1]).reinterpretAsFloats();

            FloatVector stepX = IntVector.broadcast(INTS, planes[at + WEIGHT1])
                    .reinterpretAsFloats()
                    .mul(rise1)
                    .add(IntVector.broadcast(INTS, planes[at + WEIGHT2])
                            .reinterpretAsFloats()
                            .mul(rise2));
            FloatVector stepY = IntVector.broadcast(INTS, planes[at + WEIGHT1 + 1])
                    .reinterpretAsFloats()
                    .mul(rise1)
                    .add(IntVector.broadcast(INTS, planes[at + WEIGHT2 + 1])
                            .reinterpretAsFloats()
                            .mul(rise2));
            FloatVector first = FloatVector.fromArray(FLOATS, weight1, lane).mul(rise1);
            FloatVector rise =
                    first.add(FloatVector.fromArray(FLOATS, weight2, lane).mul(rise2));
            FloatVector inverse = FloatVector.fromArray(FLOATS, inverseSum, lane);
            rise.add(base).intoArray(value, lane);
            stepX.sub(rise.mul(sumX)).mul(inverse).intoArray(dx, lane);
            stepY.sub(rise.mul(sumY)).mul(inverse).intoArray(dy, lane);
        }
    }

    @Override
    public void weighSheet(Runs runs, int[] planes, float[] weight1, float[] weight2, float[] inverseSum) {
        int at = runs.primitive[0];
        int pixel = runs.pixel[0];
        FloatVector sumX = IntVector.broadcast(INTS, planes[at + SUM]).reinterpretAsFloats();
        FloatVector sumY = IntVector.broadcast(INTS, planes[at + SUM + 1]).reinterpretAsFloats();
        FloatVector sum0 = IntVector.broadcast(INTS, planes[at + SUM + 2]).reinterpretAsFloats();
        FloatVector firstX = IntVector.broadcast(INTS, planes[at + WEIGHT1]).reinterpretAsFloats();
        FloatVector firstY = IntVector.broadcast(INTS, planes[at + WEIGHT1 + 1]).reinterpretAsFloats();
        FloatVector first0 = IntVector.broadcast(INTS, planes[at + WEIGHT1 + 2]).reinterpretAsFloats();
        FloatVector secondX = IntVector.broadcast(INTS, planes[at + WEIGHT2]).reinterpretAsFloats();
        FloatVector secondY =
                IntVector.broadcast(INTS, planes[at + WEIGHT2 + 1]).reinterpretAsFloats();
        FloatVector second0 =
                IntVector.broadcast(INTS, planes[at + WEIGHT2 + 2]).reinterpretAsFloats();

        for (int lane = 0, count = runs.lanes(); lane < count; lane += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, PixelTables.X, pixel + lane);
            FloatVector y = FloatVector.fromArray(FLOATS, PixelTables.Y, pixel + lane);
            FloatVector inverse = FloatVector.broadcast(FLOATS, 1f)
                    .div(x.mul(sumX).add(y.mul(sumY)).add(sum0));
            inverse.intoArray(inverseSum, lane);
            x.mul(firstX).add(y.mul(firstY)).add(first0).mul(inverse).intoArray(weight1, lane);
            x.mul(secondX).add(y.mul(secondY)).add(second0).mul(inverse).intoArray(weight2, lane);
        }
    }

    @Override
    public void differentiateSheet(
            Runs runs, int[] planes, int varying, float[] weight1, float[] weight2, float[] inverseSum, float[][] out) {
        float[] value = out[0];
        float[] dx = out[1];
        float[] dy = out[2];
        int at = runs.primitive[0];
        FloatVector base = IntVector.broadcast(INTS, planes[at + varying]).reinterpretAsFloats();
        FloatVector rise1 = IntVector.broadcast(INTS, planes[at + varying + 1]).reinterpretAsFloats();
        FloatVector rise2 = IntVector.broadcast(INTS, planes[at + varying + 2]).reinterpretAsFloats();
        FloatVector sumX = IntVector.broadcast(INTS, planes[at + SUM]).reinterpretAsFloats();
        FloatVector sumY = IntVector.broadcast(INTS, planes[at + SUM + 1]).reinterpretAsFloats();

        FloatVector stepX = IntVector.broadcast(INTS, planes[at + WEIGHT1])
                .reinterpretAsFloats()
                .mul(rise1)
                .add(IntVector.broadcast(INTS, planes[at + WEIGHT2])
                        .reinterpretAsFloats()
                        .mul(rise2));
        FloatVector stepY = IntVector.broadcast(INTS, planes[at + WEIGHT1 + 1])
                .reinterpretAsFloats()
                .mul(rise1)
                .add(IntVector.broadcast(INTS, planes[at + WEIGHT2 + 1])
                        .reinterpretAsFloats()
                        .mul(rise2));
        for (int lane = 0, count = runs.lanes(); lane < count; lane += LANES) {
            FloatVector first = FloatVector.fromArray(FLOATS, weight1, lane).mul(rise1);
            FloatVector rise =
                    first.add(FloatVector.fromArray(FLOATS, weight2, lane).mul(rise2));
            FloatVector inverse = FloatVector.fromArray(FLOATS, inverseSum, lane);
            rise.add(base).intoArray(value, lane);
            stepX.sub(rise.mul(sumX)).mul(inverse).intoArray(dx, lane);
            stepY.sub(rise.mul(sumY)).mul(inverse).intoArray(dy, lane);
        }
    }

    @Override
    public void coordinate(Runs runs, float[] table, float offset, float[] out) {
        for (int vector = 0, count = runs.count * PER_RUN; vector < count; vector++) {
            int run = vector / PER_RUN;
            int i = vector % PER_RUN * LANES;
            FloatVector.fromArray(FLOATS, table, runs.pixel[run] + i)
                    .add(offset)
                    .intoArray(out, runs.lane[run] + i);
        }
    }

    @Override
    public void facing(Runs runs, int[] planes, float[] out) {
        for (int vector = 0, count = runs.count * PER_RUN; vector < count; vector++) {
            int run = vector / PER_RUN;
            int i = vector % PER_RUN * LANES;
            IntVector side = IntVector.broadcast(INTS, planes[runs.primitive[run] + Planes.FACING]);
            side.reinterpretAsFloats().intoArray(out, runs.lane[run] + i);
        }
    }
}
