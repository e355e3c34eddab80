package org.rastrum.internal.triangle.texture;

import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.ground.kernel.VectorShape.SHORTS;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.HUGE_BITS;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.LEVEL_SHIFT;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** {@link TextureKernels} on the Vector API. */
public class VectorTextureKernels extends TexelFetch implements TextureKernels {
    /** Copies a weight to both halves of an int. */
    private static final int BOTH_SHORTS = 0x0001_0001;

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
    public int clampLevels(int[] level, int offset, int max, int[] out, int n) {
        IntVector any = IntVector.broadcast(INTS, 0);
        IntVector all = IntVector.broadcast(INTS, -1);
        for (int i = 0; i < n; i += LANES) {
            IntVector clamped =
                    IntVector.fromArray(INTS, level, i).add(offset).max(0).min(max);
            clamped.intoArray(out, i);
            any = any.or(clamped);
            all = all.and(clamped);
        }
        return any.reduceLanes(OR) & ~all.reduceLanes(AND);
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
    public void locate(float[] u, float[] v, int level, Lookup lookup, int n) {
        MipLayout layout = lookup.layout;
        int width = layout.width(level) << 8;
        int height = layout.height(level) << 8;
        int origin = layout.index(level, 0, 0);
        int pitch = layout.pitch();
        int shift = lookup.shift;
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int i = 0; i < n; i += LANES) {
            FloatVector s = FloatVector.fromArray(FLOATS, u, i);
            FloatVector t = FloatVector.fromArray(FLOATS, v, i);
            IntVector x = zero.blend(s, zero.lt(s))
                    .mul((float) width)
                    .add(POSITIVE_ROUNDER)
                    .reinterpretAsInts();
            IntVector y = zero.blend(t, zero.lt(t))
                    .mul((float) height)
                    .add(POSITIVE_ROUNDER)
                    .reinterpretAsInts();
            x = x.sub(POSITIVE_ROUNDER_BITS + shift).max(lookup.insetX - shift).min(width - lookup.insetX - shift);
            y = y.sub(POSITIVE_ROUNDER_BITS + shift).max(lookup.insetY - shift).min(height - lookup.insetY - shift);
            y.lanewise(ASHR, 8).mul(pitch).add(x.lanewise(ASHR, 8)).add(origin).intoArray(lookup.address, i);
            x.and(255).or(y.and(255).lanewise(LSHL, 16)).intoArray(lookup.fractions, i);
        }
    }

    @Override
    public void locateEach(float[] u, float[] v, int[] level, Lookup lookup, int n) {
        MipLayout layout = lookup.layout;
        int fullWidth = layout.width();
        int fullHeight = layout.height();
        int pitch = layout.pitch();
        int stripStart = layout.stripStart();
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector rounder = FloatVector.broadcast(FLOATS, POSITIVE_ROUNDER);
        IntVector rounderBits = rounder.reinterpretAsInts();
        IntVector one = IntVector.broadcast(INTS, 1);
        IntVector insetX = IntVector.broadcast(INTS, lookup.insetX);
        IntVector insetY = IntVector.broadcast(INTS, lookup.insetY);
        IntVector shift = IntVector.broadcast(INTS, lookup.shift);
        for (int i = 0; i < n; i += LANES) {
            IntVector halvings = IntVector.fromArray(INTS, level, i).lanewise(ASHR, 8);
            IntVector twiceWidth = IntVector.broadcast(INTS, 2 * fullWidth).lanewise(ASHR, halvings);
            IntVector width = twiceWidth.lanewise(ASHR, 1).max(one).lanewise(LSHL, 8);
            IntVector height = IntVector.broadcast(INTS, fullHeight)
                    .lanewise(ASHR, halvings)
                    .max(one)
                    .lanewise(LSHL, 8);
            FloatVector s = FloatVector.fromArray(FLOATS, u, i);
            FloatVector t = FloatVector.fromArray(FLOATS, v, i);
            s = zero.blend(s, zero.lt(s))
                    .mul(width.add(rounderBits).reinterpretAsFloats().sub(rounder));
            t = zero.blend(t, zero.lt(t))
                    .mul(height.add(rounderBits).reinterpretAsFloats().sub(rounder));
            IntVector x = s.add(rounder)
                    .reinterpretAsInts()
                    .sub(rounderBits)
                    .max(insetX)
                    .min(width.sub(insetX))
                    .sub(shift);
            IntVector y = t.add(rounder)
                    .reinterpretAsInts()
                    .sub(rounderBits)
                    .max(insetY)
                    .min(height.sub(insetY))
                    .sub(shift);
            IntVector origin =
                    halvings.mul(MipLayout.GAP).add(stripStart).sub(twiceWidth).mul(halvings.min(one));
            y.lanewise(ASHR, 8)
                    .mul(pitch)
                    .add(x.lanewise(ASHR, 8))
                    .add(origin)
                    .add(pitch + 1)
                    .intoArray(lookup.address, i);
            x.and(255).or(y.and(255).lanewise(LSHL, 16)).intoArray(lookup.fractions, i);
        }
    }

    /** A colour is two shorts. Its low bytes and its high bytes are mixed apart, each in 16 bits. */
    @Override
    public void bilinear(Lookup lookup, int[] out, int n) {
        int[] corners = lookup.corners;
        ShortVector low = ShortVector.broadcast(SHORTS, (short) 255);
        ShortVector one = ShortVector.broadcast(SHORTS, (short) Lookup.ONE);
        ShortVector half = ShortVector.broadcast(SHORTS, (short) Lookup.HALF);
        for (int i = 0; i < n; i += LANES) {
            IntVector fractions = IntVector.fromArray(INTS, lookup.fractions, i);
            ShortVector right = fractions.and(255).mul(BOTH_SHORTS).reinterpretAsShorts();
            ShortVector below = fractions.lanewise(LSHR, 16).mul(BOTH_SHORTS).reinterpretAsShorts();
            ShortVector left = one.sub(right);
            ShortVector above = one.sub(below);
            ShortVector a =
                    IntVector.fromArray(INTS, corners, Lookup.TOP_LEFT + i).reinterpretAsShorts();
            ShortVector b =
                    IntVector.fromArray(INTS, corners, Lookup.TOP_RIGHT + i).reinterpretAsShorts();
            ShortVector c =
                    IntVector.fromArray(INTS, corners, Lookup.BOTTOM_LEFT + i).reinterpretAsShorts();
            ShortVector d =
                    IntVector.fromArray(INTS, corners, Lookup.BOTTOM_RIGHT + i).reinterpretAsShorts();
            ShortVector topLows =
                    a.and(low).mul(left).add(b.and(low).mul(right)).add(half);
            ShortVector bottomLows =
                    c.and(low).mul(left).add(d.and(low).mul(right)).add(half);
            ShortVector topHighs = a.lanewise(LSHR, 8)
                    .mul(left)
                    .add(b.lanewise(LSHR, 8).mul(right))
                    .add(half);
            ShortVector bottomHighs = c.lanewise(LSHR, 8)
                    .mul(left)
                    .add(d.lanewise(LSHR, 8).mul(right))
                    .add(half);
            ShortVector lows = topLows.lanewise(LSHR, 8)
                    .mul(above)
                    .add(bottomLows.lanewise(LSHR, 8).mul(below));
            ShortVector highs = topHighs.lanewise(LSHR, 8)
                    .mul(above)
                    .add(bottomHighs.lanewise(LSHR, 8).mul(below));
            lows.add(half)
                    .lanewise(LSHR, 8)
                    .or(highs.add(half).and((short) ~255))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    @Override
    public void lerp(int[] from, int[] to, int[] weight, int[] out, int n) {
        ShortVector low = ShortVector.broadcast(SHORTS, (short) 255);
        ShortVector half = ShortVector.broadcast(SHORTS, (short) Lookup.HALF);
        for (int i = 0; i < n; i += LANES) {
            ShortVector a = IntVector.fromArray(INTS, from, i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, to, i).reinterpretAsShorts();
            ShortVector t = IntVector.fromArray(INTS, weight, i)
                    .and(255)
                    .mul(BOTH_SHORTS)
                    .reinterpretAsShorts();
            ShortVector rest = ShortVector.broadcast(SHORTS, (short) Lookup.ONE).sub(t);
            ShortVector lows = a.and(low).mul(rest).add(b.and(low).mul(t)).add(half);
            ShortVector highs = a.lanewise(LSHR, 8)
                    .mul(rest)
                    .add(b.lanewise(LSHR, 8).mul(t))
                    .add(half);
            lows.lanewise(LSHR, 8)
                    .or(highs.and((short) ~255))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    /** The weights are whole numbers of at most 2^16, so floats hold them and their sums exactly. */
    @Override
    public void compare(Lookup lookup, float[] depth, float[] out, int n) {
        int[] corners = lookup.corners;
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector one = FloatVector.broadcast(FLOATS, (float) Lookup.ONE);
        for (int i = 0; i < n; i += LANES) {
            IntVector fractions = IntVector.fromArray(INTS, lookup.fractions, i);
            FloatVector right =
                    fractions.and(255).add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER);
            FloatVector below = fractions
                    .lanewise(LSHR, 16)
                    .add(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER);
            FloatVector left = one.sub(right);
            FloatVector z = FloatVector.fromArray(FLOATS, depth, i);
            FloatVector a =
                    IntVector.fromArray(INTS, corners, Lookup.TOP_LEFT + i).reinterpretAsFloats();
            FloatVector b =
                    IntVector.fromArray(INTS, corners, Lookup.TOP_RIGHT + i).reinterpretAsFloats();
            FloatVector c =
                    IntVector.fromArray(INTS, corners, Lookup.BOTTOM_LEFT + i).reinterpretAsFloats();
            FloatVector d =
                    IntVector.fromArray(INTS, corners, Lookup.BOTTOM_RIGHT + i).reinterpretAsFloats();
            FloatVector top = zero.blend(left, a.compare(GE, z)).add(zero.blend(right, b.compare(GE, z)));
            FloatVector bottom = zero.blend(left, c.compare(GE, z)).add(zero.blend(right, d.compare(GE, z)));
            top.mul(one.sub(below))
                    .add(bottom.mul(below))
                    .mul(1f / (Lookup.ONE * Lookup.ONE))
                    .intoArray(out, i);
        }
    }
}
