package org.rastrum.internal.shape.coverage;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.rastrum.internal.ground.color.Argb.HALVES;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.shape.coverage.ScalarSpanKernels.COLUMN;
import static org.rastrum.internal.shape.coverage.ScalarSpanKernels.ONE;
import static org.rastrum.internal.shape.coverage.ScalarSpanKernels.ROUNDER;
import static org.rastrum.internal.shape.coverage.ScalarSpanKernels.TINY;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.rastrum.internal.ground.tile.Tile;

/** {@link SpanKernels} on the Vector API. {@link ScalarSpanKernels} explains the arithmetic. */
public class VectorSpanKernels implements SpanKernels {
    /** In a set of columns, the last of each chunk. */
    private static final long CHUNK_ENDS = Long.divideUnsigned(-1L, (1L << LANES) - 1) << (LANES - 1);

    private static final int[] INT_COLUMNS = new int[Tile.SIZE];
    private static final float[] FLOAT_COLUMNS = new float[Tile.SIZE];

    static {
        for (int x = 0; x < Tile.SIZE; x++) {
            INT_COLUMNS[x] = x;
            FLOAT_COLUMNS[x] = x;
        }
    }

    @Override
    public int lanes() {
        return LANES;
    }

    /**
     * Only chunks with touched cells are summed, and what lies between two of them is a run. No branch could guess a
     * row's course, so one flat loop takes all rows, and chooses by sign bits.
     */
    @Override
    public void accumulate(int[] cells, long[] touched, Coverage out) {
        long rows = 0;
        for (int y = out.top; y < out.bottom; y++) {
            long changed = touched[y];
            if (changed != 0) {
                // Adding ones carries any lower bit of a chunk into its top bit.
                touched[y] = ((((changed & ~CHUNK_ENDS) + ~CHUNK_ENDS) | changed) & CHUNK_ENDS) >>> (LANES - 1);
                rows |= 1L << y;
            }
        }
        int[] values = out.values;
        int[] chunks = out.chunks;
        int[] runs = out.runs;
        long window = -1L << (out.left & -LANES) & -1L >>> -out.right;
        int count = 0;
        int runCount = 0;
        for (int sum = 0; rows != 0; ) {
            int y = Long.numberOfTrailingZeros(rows);
            int x = Long.numberOfTrailingZeros(touched[y]);
            long rest = touched[y] & (touched[y] - 1);
            touched[y] = rest;
            rows &= rows - ((rest - 1) >>> 63);
            int at = (y << Tile.SHIFT) + x;
            int cell = y * CELL_STRIDE + x;
            for (int i = 0; i < LANES; i++) {
                sum += cells[cell + i];
                values[at + i] = sum;
            }
            IntVector.zero(INTS).intoArray(cells, cell);
            chunks[count] = at;
            count += (int) (window >>> x) & 1;
            int length = Long.numberOfTrailingZeros(rest) - x - LANES;
            runs[runCount] = FlatRuns.of(at + LANES, length, Coverage.valueOfSum(sum));
            runCount += (-length & -sum) >>> 31;
            sum &= (int) (-rest >> 63);
        }
        for (int i = 0; i < count; i++) {
            IntVector sum = IntVector.fromArray(INTS, values, chunks[i]);
            IntVector value =
                    sum.lanewise(ASHR, CELL_BITS - 16).mul(255).add(0x8000).lanewise(ASHR, 16);
            value.max(0).min(255).intoArray(values, chunks[i]);
        }
        out.count = count;
        out.runCount = runCount;
    }

    @Override
    public void boxStrip(
            int[] chunks, int count, int[] values, int stepX, int stepY, int first, int second, int corner) {
        int curvature = ScalarSpanKernels.curvature(corner);
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            IntVector plane = IntVector.fromArray(INTS, INT_COLUMNS, at & COLUMN)
                    .mul(stepX)
                    .add((at >> Tile.SHIFT) * stepY);
            IntVector depth = IntVector.broadcast(INTS, second).sub(plane).min(plane.add(first));
            depth = depth.lanewise(ASHR, PLANE_BITS - CORNER_BITS).max(0).min(ONE + corner);
            IntVector near = depth.min(corner);
            IntVector far = depth.sub(ONE).max(0);
            IntVector area = near.sub(far)
                    .mul(near.add(far))
                    .mul(curvature)
                    .lanewise(ASHR, 21)
                    .add(depth)
                    .sub(near);
            area.mul(255).add(ONE / 2).lanewise(ASHR, CORNER_BITS).intoArray(values, at);
        }
    }

    @Override
    public void radialStrip(
            int[] chunks,
            int count,
            int[] values,
            float stepX,
            float stepY,
            float offset,
            float half,
            float[] profile) {
        float c0 = profile[0];
        float c1 = profile[1];
        float c2 = profile[2];
        float c3 = profile[3];
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            FloatVector plane = FloatVector.fromArray(FLOATS, FLOAT_COLUMNS, at & COLUMN)
                    .mul(stepX)
                    .add((at >> Tile.SHIFT) * stepY);
            FloatVector inside =
                    FloatVector.broadcast(FLOATS, half).sub(plane.add(offset).abs());
            FloatVector t = inside.add(1).abs().sub(inside.sub(1).abs()).mul(0.5f);
            FloatVector square = t.mul(t);
            FloatVector side = square.mul(c3)
                    .add(c2)
                    .mul(square)
                    .add(c1)
                    .mul(square)
                    .add(c0)
                    .mul(t);
            side.mul(255).add(127.5f).add(ROUNDER).reinterpretAsInts().and(255).intoArray(values, at);
        }
    }

    @Override
    public void cut(int[] chunks, int count, int[] values, int stepX, int stepY, int first, int second) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            IntVector plane = IntVector.fromArray(INTS, INT_COLUMNS, at & COLUMN)
                    .mul(stepX)
                    .add((at >> Tile.SHIFT) * stepY);
            IntVector outside = IntVector.broadcast(INTS, second)
                    .sub(plane)
                    .or(plane.add(first))
                    .lanewise(ASHR, 31);
            outside.lanewise(XOR, -1).and(IntVector.fromArray(INTS, values, at)).intoArray(values, at);
        }
    }

    @Override
    public void boxDisc(int[] chunks, int count, int[] values, float cx, float cy, float radius) {
        FloatVector tiny = FloatVector.broadcast(FLOATS, TINY);
        FloatVector one = FloatVector.broadcast(FLOATS, 1f);
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            FloatVector x = FloatVector.fromArray(FLOATS, FLOAT_COLUMNS, at & COLUMN)
                    .sub(cx)
                    .abs()
                    .add(tiny);
            FloatVector y = FloatVector.broadcast(FLOATS, Math.abs((at >> Tile.SHIFT) - cy) + TINY);
            FloatVector length = x.mul(x).add(y.mul(y)).sqrt();
            FloatVector outside = length.sub(radius);
            FloatVector sum = x.add(y);
            FloatVector difference = x.sub(y).abs();
            FloatVector perMajor = one.div(sum.add(difference));
            FloatVector corner = sum.sub(difference).mul(perMajor).add(tiny);
            FloatVector half =
                    corner.add(one).mul(0.25f).sub(outside.abs().mul(length).mul(perMajor));
            FloatVector depth = half.add(half.abs());
            FloatVector past = depth.sub(corner).mul(0.5f);
            FloatVector linear = past.add(past.abs());
            FloatVector near = depth.sub(linear);
            IntVector beyond = near.mul(near)
                    .div(corner.add(corner))
                    .add(linear)
                    .mul(255)
                    .add(ROUNDER)
                    .reinterpretAsInts();
            beyond.lanewise(XOR, outside.reinterpretAsInts().lanewise(ASHR, 31))
                    .and(255)
                    .intoArray(values, at);
        }
    }

    @Override
    public void radialDisc(
            int[] chunks, int count, int[] values, float cx, float cy, float radius, float scale, float[] profile) {
        float c0 = profile[0];
        float c1 = profile[1];
        float c2 = profile[2];
        float c3 = profile[3];
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            FloatVector x =
                    FloatVector.fromArray(FLOATS, FLOAT_COLUMNS, at & COLUMN).sub(cx);
            float y = (at >> Tile.SHIFT) - cy;
            FloatVector inside = FloatVector.broadcast(FLOATS, radius)
                    .sub(x.mul(x).add(y * y).sqrt())
                    .mul(scale);
            FloatVector t = inside.add(1).abs().sub(inside.sub(1).abs()).mul(0.5f);
            FloatVector square = t.mul(t);
            FloatVector side = square.mul(c3)
                    .add(c2)
                    .mul(square)
                    .add(c1)
                    .mul(square)
                    .add(c0)
                    .mul(t);
            side.mul(255).add(127.5f).add(ROUNDER).reinterpretAsInts().and(255).intoArray(values, at);
        }
    }

    @Override
    public void subtract(int[] chunks, int count, int[] values, int[] hole) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            IntVector.fromArray(INTS, values, at)
                    .sub(IntVector.fromArray(INTS, hole, at))
                    .max(0)
                    .intoArray(values, at);
        }
    }

    @Override
    public void mask(int[] chunks, int count, int[] values, int[] mask, int wrap) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            IntVector product = IntVector.fromArray(INTS, values, at)
                    .mul(IntVector.fromArray(INTS, mask, at & wrap))
                    .add(128);
            product.add(product.lanewise(LSHR, 8)).lanewise(LSHR, 8).intoArray(values, at);
        }
    }

    @Override
    public void blendColor(int[] chunks, int count, int[] values, int color, int[] pixels) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            IntVector value = IntVector.fromArray(INTS, values, at);
            IntVector pixel = IntVector.fromArray(INTS, pixels, at);
            IntVector alpha = value.mul(color >>> 24).add(128);
            IntVector rest =
                    alpha.add(alpha.lanewise(LSHR, 8)).lanewise(LSHR, 8).lanewise(XOR, 255);
            IntVector redBlue =
                    pixel.and(PAIR).mul(rest).add(value.mul(color & PAIR)).add(HALVES);
            IntVector alphaGreen = pixel.lanewise(LSHR, 8)
                    .and(PAIR)
                    .mul(rest)
                    .add(value.mul(color >>> 8 & PAIR))
                    .add(HALVES);
            redBlue = redBlue.add(redBlue.lanewise(LSHR, 8).and(PAIR))
                    .lanewise(LSHR, 8)
                    .and(PAIR);
            alphaGreen
                    .add(alphaGreen.lanewise(LSHR, 8).and(PAIR))
                    .and(~PAIR)
                    .or(redBlue)
                    .intoArray(pixels, at);
        }
    }

    @Override
    public void blendColors(int[] chunks, int count, int[] values, int[] colors, int[] pixels) {
        for (int i = 0; i < count; i++) {
            int at = chunks[i];
            IntVector value = IntVector.fromArray(INTS, values, at);
            IntVector color = IntVector.fromArray(INTS, colors, at);
            IntVector pixel = IntVector.fromArray(INTS, pixels, at);
            IntVector alpha = color.lanewise(LSHR, 24).mul(value).add(128);
            IntVector rest =
                    alpha.add(alpha.lanewise(LSHR, 8)).lanewise(LSHR, 8).lanewise(XOR, 255);
            IntVector redBlue =
                    pixel.and(PAIR).mul(rest).add(color.and(PAIR).mul(value)).add(HALVES);
            IntVector alphaGreen = pixel.lanewise(LSHR, 8).and(PAIR).mul(rest);
            alphaGreen =
                    alphaGreen.add(color.lanewise(LSHR, 8).and(PAIR).mul(value)).add(HALVES);
            redBlue = redBlue.add(redBlue.lanewise(LSHR, 8).and(PAIR))
                    .lanewise(LSHR, 8)
                    .and(PAIR);
            alphaGreen
                    .add(alphaGreen.lanewise(LSHR, 8).and(PAIR))
                    .and(~PAIR)
                    .or(redBlue)
                    .intoArray(pixels, at);
        }
    }
}
