package org.rastrum.internal.triangle.texture;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.rastrum.internal.ground.color.Argb.HALVES;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.HUGE_BITS;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.LEVEL_SHIFT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link TextureKernels} on the Vector API. */
public class VectorTextureKernels extends TexelFetch implements TextureKernels {
    @Override
    public void levels(float[] dudx, float[] dvdx, float[] dudy, float[] dvdy, MipLayout layout, int[] level, int n) {
        float width = layout.width();
        float height = layout.height();
        for (int i = 0; i < n; i += LANES) {
            FloatVector ux = FloatVector.fromArray(FLOATS, dudx, i).mul(width);
            FloatVector vx = FloatVector.fromArray(FLOATS, dvdx, i).mul(height);
            FloatVector uy = FloatVector.fromArray(FLOATS, dudy, i).mul(width);
            FloatVector vy = FloatVector.fromArray(FLOATS, dvdy, i).mul(height);
            IntVector across = ux.mul(ux).add(vx.mul(vx)).reinterpretAsInts().and(Integer.MAX_VALUE);
            IntVector down = uy.mul(uy).add(vy.mul(vy)).reinterpretAsInts().and(Integer.MAX_VALUE);
            IntVector longer = across.max(down).min(HUGE_BITS);
            longer.sub(ONE_BITS).lanewise(ASHR, LEVEL_SHIFT).intoArray(level, i);
        }
    }

    @Override
    public void clampLevels(int[] level, int offset, int max, int[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            IntVector.fromArray(INTS, level, i).add(offset).max(0).min(max).intoArray(out, i);
        }
    }

    @Override
    public int anyBits(int[] values, int n) {
        IntVector bits = IntVector.broadcast(INTS, 0);
        for (int i = 0; i < n; i += LANES) {
            bits = bits.or(IntVector.fromArray(INTS, values, i));
        }
        return bits.reduceLanes(OR);
    }

    @Override
    public void repeat(float[] coordinate, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector value = FloatVector.fromArray(FLOATS, coordinate, i);
            FloatVector rest = value.sub(value.add(ROUNDER).sub(ROUNDER));
            rest.blend(rest.add(1f), rest.lt(0f)).intoArray(out, i);
        }
    }

    @Override
    public void mirror(float[] coordinate, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector half = FloatVector.fromArray(FLOATS, coordinate, i).mul(0.5f);
            half.sub(half.add(ROUNDER).sub(ROUNDER)).abs().mul(2f).intoArray(out, i);
        }
    }

    @Override
    public void positions(float[] coordinate, int[] level, int size, int inset, int shift, int[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            IntVector halvings = IntVector.fromArray(INTS, level, i).lanewise(ASHR, 8);
            IntVector extent = IntVector.broadcast(INTS, size)
                    .lanewise(ASHR, halvings)
                    .max(1)
                    .lanewise(LSHL, 8);
            FloatVector scale =
                    extent.add(POSITIVE_ROUNDER_BITS).reinterpretAsFloats().sub(POSITIVE_ROUNDER);
            FloatVector value = FloatVector.fromArray(FLOATS, coordinate, i);
            FloatVector scaled =
                    FloatVector.zero(FLOATS).blend(value, value.compare(GT, 0f)).mul(scale);
            IntVector rounded = scaled.add(POSITIVE_ROUNDER).reinterpretAsInts().sub(POSITIVE_ROUNDER_BITS);
            rounded.max(inset).min(extent.sub(inset)).sub(shift).intoArray(out, i);
        }
    }

    @Override
    public void addresses(int[] x, int[] y, int[] level, MipLayout layout, int[] out, int n) {
        int pitch = layout.pitch();
        int stripStart = layout.stripStart();
        int twiceWidth = 2 * layout.width();
        for (int i = 0; i < n; i += LANES) {
            IntVector halvings = IntVector.fromArray(INTS, level, i).lanewise(ASHR, 8);
            IntVector remaining = IntVector.broadcast(INTS, twiceWidth).lanewise(ASHR, halvings);
            IntVector origin =
                    halvings.mul(MipLayout.GAP).add(stripStart).sub(remaining).mul(halvings.min(1));
            IntVector row = IntVector.fromArray(INTS, y, i).lanewise(ASHR, 8).mul(pitch);
            IntVector column = IntVector.fromArray(INTS, x, i).lanewise(ASHR, 8);
            origin.add(row).add(column).add(pitch + 1).intoArray(out, i);
        }
    }

    @Override
    public void lerp(int[] from, int[] to, int[] weight, int[] out, int n) {
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        IntVector halves = IntVector.broadcast(INTS, HALVES);
        for (int i = 0; i < n; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, from, i);
            IntVector b = IntVector.fromArray(INTS, to, i);
            IntVector t = IntVector.fromArray(INTS, weight, i).and(255);
            IntVector rest = IntVector.broadcast(INTS, 256).sub(t);
            IntVector redBlue = a.and(pair).mul(rest).add(b.and(pair).mul(t)).add(halves);
            IntVector alphaGreen = a.lanewise(LSHR, 8).and(pair).mul(rest);
            alphaGreen = alphaGreen.add(b.lanewise(LSHR, 8).and(pair).mul(t)).add(halves);
            redBlue.lanewise(LSHR, 8).and(pair).or(alphaGreen.and(~PAIR)).intoArray(out, i);
        }
    }
}
