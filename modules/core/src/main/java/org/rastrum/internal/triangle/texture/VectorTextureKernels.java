package org.rastrum.internal.triangle.texture;

import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.rastrum.internal.ground.color.Argb.HALVES;
import static org.rastrum.internal.ground.color.Argb.PAIR;
import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.POSITIVE_ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER;
import static org.rastrum.internal.ground.kernel.Bits.ROUNDER_BITS;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.INTS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.HUGE_BITS;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.LEVEL_SHIFT;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.LOG_SHIFT;
import static org.rastrum.internal.triangle.texture.ScalarTextureKernels.NEARLY_ROUND;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;

/** {@link TextureKernels} on the Vector API. */
public class VectorTextureKernels extends TexelFetch implements TextureKernels {
    @Override
    public void levels(Gradients gradients, MipLayout layout, int[] level, int n) {
        float[] dudx = gradients.dudx;
        float[] dvdx = gradients.dvdx;
        float[] dudy = gradients.dudy;
        float[] dvdy = gradients.dvdy;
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
    public int sharpenings(Gradients gradients, MipLayout layout, int[] level, int most, int[] out, int n) {
        float[] dudx = gradients.dudx;
        float[] dvdx = gradients.dvdx;
        float[] dudy = gradients.dudy;
        float[] dvdy = gradients.dvdy;
        float texels = (float) layout.width() * layout.height();
        IntVector zero = IntVector.broadcast(INTS, 0);
        IntVector any = zero;
        for (int i = 0; i < n; i += LANES) {
            FloatVector forward = FloatVector.fromArray(FLOATS, dudx, i).mul(FloatVector.fromArray(FLOATS, dvdy, i));
            FloatVector back = FloatVector.fromArray(FLOATS, dvdx, i).mul(FloatVector.fromArray(FLOATS, dudy, i));
            IntVector area = forward.sub(back).mul(texels).reinterpretAsInts().and(Integer.MAX_VALUE);
            IntVector length = IntVector.fromArray(INTS, level, i);
            IntVector width =
                    area.min(HUGE_BITS).sub(ONE_BITS).lanewise(ASHR, LOG_SHIFT).sub(length);
            IntVector stretch = length.sub(width.max(zero));
            IntVector beyond = stretch.sub(NEARLY_ROUND);
            IntVector sharpening = beyond.add(beyond).min(stretch).max(zero).min(most);
            sharpening.intoArray(out, i);
            any = any.or(sharpening);
        }
        return any.reduceLanes(OR);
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
        IntVector fraction = IntVector.broadcast(INTS, Lookup.ONE - 1);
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
            IntVector right = x.and(fraction);
            IntVector below = y.and(fraction);
            right.intoArray(lookup.right, i);
            below.intoArray(lookup.below, i);
            right.mul(below).add(Lookup.HALF).lanewise(LSHR, 8).intoArray(lookup.diagonal, i);
        }
    }

    @Override
    public void positions(float[] coordinate, int[] level, int size, int inset, int shift, int[] out, int n) {
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int i = 0; i < n; i += LANES) {
            IntVector halvings = IntVector.fromArray(INTS, level, i).lanewise(ASHR, 8);
            IntVector extent = IntVector.broadcast(INTS, size)
                    .lanewise(ASHR, halvings)
                    .max(1)
                    .lanewise(LSHL, 8);
            FloatVector scale =
                    extent.add(POSITIVE_ROUNDER_BITS).reinterpretAsFloats().sub(POSITIVE_ROUNDER);
            FloatVector value = FloatVector.fromArray(FLOATS, coordinate, i);
            FloatVector scaled = zero.blend(value, zero.lt(value)).mul(scale);
            IntVector rounded = scaled.add(POSITIVE_ROUNDER).reinterpretAsInts().sub(POSITIVE_ROUNDER_BITS);
            rounded.max(inset).min(extent.sub(inset)).sub(shift).intoArray(out, i);
        }
    }

    @Override
    public void addresses(int[] x, int[] y, int[] level, Lookup lookup, int n) {
        int pitch = lookup.layout.pitch();
        int stripStart = lookup.layout.stripStart();
        int twiceWidth = 2 * lookup.layout.width();
        IntVector fraction = IntVector.broadcast(INTS, Lookup.ONE - 1);
        for (int i = 0; i < n; i += LANES) {
            IntVector halvings = IntVector.fromArray(INTS, level, i).lanewise(ASHR, 8);
            IntVector remaining = IntVector.broadcast(INTS, twiceWidth).lanewise(ASHR, halvings);
            IntVector origin =
                    halvings.mul(MipLayout.GAP).add(stripStart).sub(remaining).mul(halvings.min(1));
            IntVector across = IntVector.fromArray(INTS, x, i);
            IntVector down = IntVector.fromArray(INTS, y, i);
            IntVector row = down.lanewise(ASHR, 8).mul(pitch);
            origin.add(row).add(across.lanewise(ASHR, 8)).add(pitch + 1).intoArray(lookup.address, i);
            IntVector right = across.and(fraction);
            IntVector below = down.and(fraction);
            right.intoArray(lookup.right, i);
            below.intoArray(lookup.below, i);
            right.mul(below).add(Lookup.HALF).lanewise(LSHR, 8).intoArray(lookup.diagonal, i);
        }
    }

    /** One load and one shuffle fetch a corner for a whole vector. Not every JVM can shuffle as few as four lanes. */
    @Override
    public int fetchAlongRows(int[] texels, Lookup lookup, int n) {
        int[] address = lookup.address;
        int[] corners = lookup.corners;
        int pitch = lookup.layout.pitch();
        int last = texels.length - pitch - LANES - 1;
        int i = 0;
        for (int end = LANES < 8 || last < 0 ? 0 : n; i < end; i += LANES) {
            int first = Math.min(address[i], last);
            IntVector offsets = IntVector.fromArray(INTS, address, i).sub(first);
            if (!offsets.and(-LANES).eq(0).allTrue()) {
                break;
            }
            VectorShuffle<Integer> order = offsets.toShuffle();
            IntVector.fromArray(INTS, texels, first).rearrange(order).intoArray(corners, Lookup.TOP_LEFT + i);
            IntVector.fromArray(INTS, texels, first + 1).rearrange(order).intoArray(corners, Lookup.TOP_RIGHT + i);
            IntVector.fromArray(INTS, texels, first + pitch)
                    .rearrange(order)
                    .intoArray(corners, Lookup.BOTTOM_LEFT + i);
            IntVector.fromArray(INTS, texels, first + pitch + 1)
                    .rearrange(order)
                    .intoArray(corners, Lookup.BOTTOM_RIGHT + i);
        }
        return i;
    }

    @Override
    public void bilinear(Lookup lookup, int[] out, int n) {
        int[] corners = lookup.corners;
        IntVector pair = IntVector.broadcast(INTS, PAIR);
        IntVector halves = IntVector.broadcast(INTS, HALVES);
        for (int i = 0; i < n; i += LANES) {
            IntVector right = IntVector.fromArray(INTS, lookup.right, i);
            IntVector below = IntVector.fromArray(INTS, lookup.below, i);
            IntVector ofD = IntVector.fromArray(INTS, lookup.diagonal, i);
            IntVector ofC = below.sub(ofD);
            IntVector ofB = right.sub(ofD);
            IntVector ofA = IntVector.broadcast(INTS, Lookup.ONE).sub(right).sub(ofC);
            IntVector a = IntVector.fromArray(INTS, corners, Lookup.TOP_LEFT + i);
            IntVector b = IntVector.fromArray(INTS, corners, Lookup.TOP_RIGHT + i);
            IntVector c = IntVector.fromArray(INTS, corners, Lookup.BOTTOM_LEFT + i);
            IntVector d = IntVector.fromArray(INTS, corners, Lookup.BOTTOM_RIGHT + i);
            IntVector alphaGreen = halves.add(a.lanewise(LSHR, 8).and(pair).mul(ofA))
                    .add(b.lanewise(LSHR, 8).and(pair).mul(ofB))
                    .add(c.lanewise(LSHR, 8).and(pair).mul(ofC))
                    .add(d.lanewise(LSHR, 8).and(pair).mul(ofD));
            // Weighing whole colours gives red and blue plus alpha and green, which are then taken off.
            IntVector all = a.mul(ofA).add(b.mul(ofB)).add(c.mul(ofC)).add(d.mul(ofD));
            IntVector redBlue = all.add(HALVES + (HALVES << 8)).sub(alphaGreen.lanewise(LSHL, 8));
            redBlue.lanewise(LSHR, 8).and(pair).or(alphaGreen.and(~PAIR)).intoArray(out, i);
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

    /** The weights are whole numbers of at most 2^16, so floats hold them and their sums exactly. */
    @Override
    public void compare(Lookup lookup, float[] depth, float[] out, int n) {
        int[] corners = lookup.corners;
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector one = FloatVector.broadcast(FLOATS, (float) Lookup.ONE);
        for (int i = 0; i < n; i += LANES) {
            FloatVector right = IntVector.fromArray(INTS, lookup.right, i)
                    .add(ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(ROUNDER);
            FloatVector below = IntVector.fromArray(INTS, lookup.below, i)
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
