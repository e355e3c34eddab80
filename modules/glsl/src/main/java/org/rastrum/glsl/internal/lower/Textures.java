package org.rastrum.glsl.internal.lower;

import java.util.Arrays;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.tree.Expr;
import org.rastrum.glsl.internal.tree.Lookup;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Type;

/** GLSL's texture functions. */
final class Textures extends Curves {
    private final Surroundings surroundings;
    private final boolean hasDerivatives;

    Textures(Builder builder, Surroundings surroundings, Stage stage) {
        super(builder);
        this.surroundings = surroundings;
        hasDerivatives = stage == Stage.FRAGMENT;
    }

    Value[] call(Expr.BuiltIn call, Type.Sampler type, Value[][] arguments) {
        Value sampler = arguments[0][0];
        int slots = call.type().slots();
        if (!type.isSupported() || sampler.op == Op.LACKING) {
            Value lacking = builder.lacking(
                    type.toString(), call.at(), call.type().scalarAt(0).isKeptAsInt());
            return each(slots, i -> lacking);
        }
        Lookup lookup = Lookup.named(call.name());
        if (lookup == null) {
            return each(2, axis -> size(sampler, axis, arguments[1][0]));
        }
        Value[] position = position(lookup, type, arguments);
        if (type.shadow()) {
            Value lit = builder.make(Op.COMPARE_DEPTH, false, 0, sampler, position[0], position[1], position[2]);
            return each(slots, i -> i == 3 ? of(1) : lit);
        }
        Surroundings.Holding holding =
                sampler.isConstant() ? surroundings.holding(sampler.immediate) : Surroundings.Holding.MIPMAPPED;
        if (holding.isDepth() && !type.isCube()) {
            Value depth = holding == Surroundings.Holding.DEPTH || lookup.fetches()
                    ? builder.make(Op.SAMPLE_DEPTH, false, 0, sampler, position[0], position[1])
                    : filteredDepth(sampler, position);
            return new Value[] {depth, depth, depth, of(1)};
        }
        boolean scales = holding == Surroundings.Holding.MIPMAPPED;
        return new Packing(this)
                .fromArgb(
                        type.isCube()
                                ? cube(lookup, scales, position, arguments)
                                : flat(lookup, scales, position, arguments));
    }

    private Value filteredDepth(Value sampler, Value[] uv) {
        Value[] texels = each(2, axis -> smallToFloat(size(sampler, axis, builder.integer(0))));
        Value[] at = each(2, axis -> sub(mul(uv[axis], texels[axis]), of(0.5)));
        Value sum = of(0);
        for (int corner = 0; corner < 4; corner++) {
            int steps = corner;
            Value[] texel = each(2, axis -> add(floor(at[axis]), of(steps >> axis & 1)));
            Value[] centre = each(2, axis -> div(add(texel[axis], of(0.5)), texels[axis]));
            Value[] weight = each(2, axis -> sub(of(1), abs(sub(at[axis], texel[axis]))));
            Value depth = builder.make(Op.SAMPLE_DEPTH, false, 0, sampler, centre[0], centre[1]);
            sum = add(sum, mul(depth, mul(weight[0], weight[1])));
        }
        return sum;
    }

    /** Outside the texture and its levels a fetch gives zero, which shaders written for WebGL count on. */
    private Value fetch(Value sampler, Value[] uv, Value level) {
        Value zero = builder.integer(0);
        Value longer = builder.op(Op.IMAX, size(sampler, 0, zero), size(sampler, 1, zero));
        Value inside = and(
                less(Scalar.UINT, level, builder.integer(Integer.SIZE)),
                builder.op(Op.ILESS, zero, builder.op(Op.SHR, longer, level)));
        for (Value coordinate : uv) {
            inside = and(inside, and(less(of(0), coordinate), less(coordinate, of(1))));
        }
        return select(inside, builder.make(Op.FETCH, true, 0, sampler, uv[0], uv[1], smallToFloat(level)), zero);
    }

    private Value size(Value sampler, int axis, Value level) {
        return with(Op.IMAX, builder.op(Op.SHR, builder.make(Op.SIZE, true, axis, sampler), level), 1);
    }

    /** Returns the coordinates, and then a depth to compare with, projected and offset. */
    private Value[] position(Lookup lookup, Type.Sampler type, Value[][] arguments) {
        Value[] given = arguments[1];
        Value level = builder.integer(0);
        if (lookup.hasLevel()) {
            level = lookup.fetches() ? arguments[2][0] : smallToInt(clamp(arguments[2][0], of(0), of(16)));
        }
        Value[] position = Arrays.copyOf(given, type.isCube() || type.shadow() ? 3 : 2);
        for (int axis = 0; axis < position.length; axis++) {
            Value texels = smallToFloat(size(arguments[0][0], Math.min(axis, 1), level));
            if (lookup.projects()) {
                position[axis] = div(position[axis], given[given.length - 1]);
            } else if (lookup.fetches()) {
                position[axis] = div(add(convert(position[axis], Scalar.INT, Scalar.FLOAT), of(0.5)), texels);
            }
            if (lookup.hasOffset() && axis < 2) {
                position[axis] = add(position[axis], div(smallToFloat(arguments[lookup.offsetIndex()][axis]), texels));
            }
        }
        return position;
    }

    private Value flat(Lookup lookup, boolean scales, Value[] uv, Value[][] arguments) {
        Value sampler = arguments[0][0];
        if (lookup.fetches()) {
            return fetch(sampler, uv, arguments[2][0]);
        }
        if (!scales) {
            return builder.make(Op.SAMPLE, true, 0, sampler, uv[0], uv[1]);
        }
        if (lookup.hasLevel() || !(lookup.hasGradients() || hasDerivatives)) {
            return builder.make(
                    Op.SAMPLE_LEVEL, true, 0, sampler, uv[0], uv[1], lookup.hasLevel() ? arguments[2][0] : of(0));
        }
        Value widening = exp2(bias(lookup, arguments));
        Value[] gradients = each(
                4,
                i -> lookup.hasGradients() ? arguments[2 + i / 2][i % 2] : mul(derivative(uv[i % 2], i / 2), widening));
        return builder.make(
                Op.SAMPLE_GRADIENT,
                true,
                0,
                sampler,
                uv[0],
                uv[1],
                gradients[0],
                gradients[1],
                gradients[2],
                gradients[3]);
    }

    /** The level comes from how far the direction moves across the cube's surface, whose faces are 2 units wide. */
    private Value cube(Lookup lookup, boolean scales, Value[] direction, Value[][] arguments) {
        Value sampler = arguments[0][0];
        Value level = lookup.hasLevel() ? arguments[2][0] : of(0);
        if (scales && (lookup.hasGradients() || (hasDerivatives && !lookup.hasLevel()))) {
            Value[] here = onCube(direction);
            Value longest = of(0);
            for (int axis = 0; axis < 2; axis++) {
                int along = axis;
                Value[] next = onCube(each(
                        3,
                        i -> add(
                                direction[i],
                                lookup.hasGradients() ? arguments[2 + along][i] : derivative(direction[i], along))));
                Value[] step = each(3, i -> sub(next[i], here[i]));
                longest = max(longest, dot(step, step));
            }
            Value halfSide = mul(smallToFloat(size(sampler, 0, builder.integer(0))), of(0.5));
            level = add(mul(log2(mul(longest, mul(halfSide, halfSide))), of(0.5)), bias(lookup, arguments));
        }
        return builder.make(Op.SAMPLE_CUBE, true, 0, sampler, direction[0], direction[1], direction[2], level);
    }

    private Value[] onCube(Value[] direction) {
        Value scale = div(of(1), max(abs(direction[0]), max(abs(direction[1]), abs(direction[2]))));
        return each(3, i -> mul(direction[i], scale));
    }

    private Value bias(Lookup lookup, Value[][] arguments) {
        int index = lookup.offsetIndex() + (lookup.hasOffset() ? 1 : 0);
        return index < arguments.length ? arguments[index][0] : of(0);
    }

    /** Takes "dFdx", "dFdy" or "fwidth". */
    Value[] derivatives(String name, Value[] of) {
        return each(of.length, i -> switch (name) {
            case "dFdx" -> derivative(of[i], 0);
            case "dFdy" -> surroundings.isBottomUp() ? derivative(of[i], 1) : neg(derivative(of[i], 1));
            default -> add(abs(derivative(of[i], 0)), abs(derivative(of[i], 1)));
        });
    }

    private Value derivative(Value value, int axis) {
        return value.isConstant() ? of(0) : builder.make(Op.DERIVATIVE, false, axis, value);
    }
}
