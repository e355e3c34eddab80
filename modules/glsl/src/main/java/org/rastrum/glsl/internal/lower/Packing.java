package org.rastrum.glsl.internal.lower;

import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;

/** Packs floats into the bits of an int, and unpacks them. */
public final class Packing {
    private final Arithmetic math;

    public Packing(Arithmetic math) {
        this.math = math;
    }

    /** Packs red, green, blue and alpha as ARGB. Each is clamped, and NaN becomes 0. */
    public Value toArgb(Value[] color) {
        Value argb = math.builder.integer(0);
        for (int channel = 0; channel < 4; channel++) {
            // Adding 2^23 leaves the rounded level in the low bits, and anything too large has larger bits still.
            Value raised = math.add(math.mul(math.max(math.of(0), color[channel]), math.of(255)), math.of(0x1p23));
            Value level = math.with(Op.IMIN, math.toBits(raised), 0x4B00_0000 + 255);
            Value placed = channel == 2 ? math.with(Op.IAND, level, 255) : math.with(Op.SHL, level, shiftOf(channel));
            argb = math.builder.op(Op.IOR, argb, placed);
        }
        return argb;
    }

    Value[] fromArgb(Value argb) {
        return Arithmetic.each(4, channel -> {
            Value shifted = math.with(Op.USHR, argb, shiftOf(channel));
            Value level = channel == 3 ? shifted : math.with(Op.IAND, shifted, 255);
            return math.mul(math.smallToFloat(level), math.of(1.0 / 255));
        });
    }

    private static int shiftOf(int channel) {
        return channel == 3 ? 24 : 16 - 8 * channel;
    }

    /** Takes the name of one of GLSL's three functions. */
    Value pack(String name, Value[] pair) {
        Value[] halves = Arithmetic.each(2, i -> switch (name) {
            case "packHalf2x16" -> toHalf(pair[i]);
            case "packUnorm2x16" ->
                math.smallToInt(math.mul(math.clamp(pair[i], math.of(0), math.of(1)), math.of(65_535)));
            default -> math.smallToInt(math.mul(math.clamp(pair[i], math.of(-1), math.of(1)), math.of(32_767)));
        });
        return math.builder.op(Op.IOR, math.with(Op.IAND, halves[0], 0xFFFF), math.with(Op.SHL, halves[1], 16));
    }

    Value[] unpack(String name, Value bits) {
        return Arithmetic.each(2, i -> {
            Value top = math.with(Op.SHL, bits, 16 - 16 * i);
            return switch (name) {
                case "unpackHalf2x16" -> fromHalf(math.with(Op.USHR, top, 16));
                case "unpackUnorm2x16" -> math.div(math.smallToFloat(math.with(Op.USHR, top, 16)), math.of(65_535));
                default ->
                    math.max(math.of(-1), math.div(math.smallToFloat(math.with(Op.SHR, top, 16)), math.of(32_767)));
            };
        });
    }

    /** Rounds to the nearest, and ties to even. */
    private Value toHalf(Value x) {
        Value size = math.abs(x);
        Value bits = math.toBits(size);
        Value odd = math.with(Op.IAND, math.with(Op.USHR, bits, 13), 1);
        Value normal =
                math.with(Op.USHR, math.builder.op(Op.IADD, math.with(Op.IADD, bits, 0xFFF - (112 << 23)), odd), 13);
        Value half = math.select(
                math.less(size, math.of(0x1p-14)),
                math.smallToInt(math.mul(size, math.of(0x1p24))),
                math.with(Op.IMIN, normal, 0x7C00));
        Value signed =
                math.builder.op(Op.IOR, half, math.with(Op.IAND, math.with(Op.USHR, math.toBits(x), 16), 0x8000));
        return math.select(math.equal(x, x), signed, math.builder.integer(0x7E00));
    }

    private Value fromHalf(Value half) {
        Value moved = math.with(Op.SHL, math.with(Op.IAND, half, 0x7FFF), 13);
        Value finite = math.toBits(math.mul(math.fromBits(moved), math.of(0x1p112)));
        Value size =
                math.select(math.with(Op.ILESS, moved, 0x7C00 << 13), finite, math.with(Op.IOR, moved, 0x7F80_0000));
        return math.fromBits(math.builder.op(Op.IOR, size, math.with(Op.SHL, math.with(Op.IAND, half, 0x8000), 16)));
    }
}
