package org.rastrum.glsl.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.lower.Arithmetic;
import org.rastrum.glsl.internal.lower.Lowering;
import org.rastrum.glsl.internal.lower.Packing;
import org.rastrum.glsl.internal.lower.Surroundings;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.glsl.internal.tree.Scalar;
import org.rastrum.glsl.internal.tree.Stage;
import org.rastrum.glsl.internal.tree.Storage;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Unit;
import org.rastrum.glsl.internal.tree.Variable;

/** Lowers one stage between the pipeline's inputs and its outputs. */
final class StageBuilder implements Surroundings {
    private final Linked program;
    private final Unit unit;
    private final List<Holding> holdings;
    private final Varyings varyings;
    private final Lowering lowering;
    private final Arithmetic math;

    StageBuilder(Linked program, Unit unit, List<Holding> holdings, Varyings varyings) {
        this.program = program;
        this.unit = unit;
        this.holdings = holdings;
        this.varyings = varyings;
        lowering = new Lowering(unit.stage(), this);
        math = lowering.math();
    }

    /** Returns code whose outputs are the colour as ARGB, and whether the fragment is kept. */
    Code fragment() {
        lowering.run(unit);
        Value[] color = {math.of(0), math.of(0), math.of(0), math.of(1)};
        List<Variable> outputs = new ArrayList<>(unit.globals().values());
        outputs.removeIf(output -> output.storage != Storage.OUTPUT || !output.mentioned);
        boolean colored = false;
        for (Variable output : outputs) {
            Value[] values = lowering.valueOf(output);
            int size = output.type instanceof Type.Array array ? array.element().slots() : values.length;
            boolean isColor = !colored && output.location <= 0 && output.lacking == null && output.assigned;
            for (int slot = 0; slot < values.length; slot++) {
                if (isColor && slot < size && !values[slot].isInt) {
                    color[slot] = values[slot];
                } else if (!values[slot].is(0) && !values[slot].isInteger(0)) {
                    String what = output.lacking != null
                            ? output.lacking
                            : values[slot].isInt ? "integer outputs" : "several outputs";
                    throw output.at.error("Rastrum does not support " + what);
                }
            }
            colored |= isColor;
        }
        return math.builder.finish(
                List.of(new Packing(math).toArgb(color), math.sub(math.of(1), lowering.discarded())));
    }

    /** Returns code whose outputs are the position, some channels, and then the point's size. */
    Code vertex(List<Varyings.Channel> channels) {
        lowering.run(unit);
        Value[] position = output("gl_Position");
        Value y = math.mul(position[1], math.of(isBottomUp() ? -1 : 1));
        List<Value> outputs = new ArrayList<>(List.of(position[0], y, position[2], position[3]));
        for (Varyings.Channel channel : channels) {
            Value value = switch (channel.name()) {
                case Varyings.CLIP_Z -> inDepthRange(position[2], position[3]);
                case Varyings.CLIP_W -> position[3];
                default -> output(channel.name())[channel.slot()];
            };
            outputs.add(Varyings.send(channel, value, math));
        }
        outputs.add(output("gl_PointSize")[0]);
        return math.builder.finish(outputs);
    }

    /** Returns a z for gl_FragCoord, which is to come out where the pipeline's own depth does. */
    private Value inDepthRange(Value z, Value w) {
        Value middle = math.sub(math.add(uniform(Uniforms.DEPTH_RANGE), uniform(Uniforms.DEPTH_RANGE + 1)), math.of(1));
        return math.add(math.mul(z, uniform(Uniforms.DEPTH_RANGE + 2)), math.mul(w, middle));
    }

    private Value[] output(String name) {
        return lowering.valueOf(Objects.requireNonNull(unit.globals().get(name)));
    }

    @Override
    public Value[] input(Variable variable) {
        Builder builder = math.builder;
        return switch (variable.name) {
            case "gl_VertexID" ->
                new Value[] {
                    builder.op(
                            Op.IADD,
                            builder.make(Op.VERTEX, true, 0),
                            builder.make(Op.UNIFORM, true, Uniforms.FIRST_VERTEX))
                };
            case "gl_InstanceID" -> new Value[] {builder.make(Op.INSTANCE, true, 0)};
            case "gl_FrontFacing" -> new Value[] {math.less(math.of(0), builder.make(Op.FACING, false, 0))};
            case "gl_PointCoord" -> {
                Value down = builder.make(Op.POINT, false, 1);
                yield new Value[] {builder.make(Op.POINT, false, 0), isBottomUp() ? math.sub(math.of(1), down) : down};
            }
            case "gl_FragCoord" -> fragmentCoordinate();
            default ->
                unit.stage() == Stage.VERTEX
                        ? attribute(variable)
                        : varyings.receive(variable.name, variable.type, math);
        };
    }

    private Value[] fragmentCoordinate() {
        Value x = math.builder.make(Op.PIXEL, false, 0);
        Value row = math.builder.make(Op.PIXEL, false, 1);
        Value y = isBottomUp() ? row : math.sub(uniform(Uniforms.HEIGHT), row);
        if (!varyings.has(Varyings.CLIP_W)) {
            Value lacking =
                    math.builder.lacking("gl_FragCoord.z or .w after a vertex shader in Java", Position.NOWHERE, false);
            return new Value[] {x, y, lacking, lacking};
        }
        Value inverseW = math.div(math.of(1), varyings.receive(Varyings.CLIP_W, Type.FLOAT, math)[0]);
        Value z = math.mul(varyings.receive(Varyings.CLIP_Z, Type.FLOAT, math)[0], inverseW);
        return new Value[] {x, y, math.add(math.mul(z, math.of(0.5)), math.of(0.5)), inverseW};
    }

    private Value[] attribute(Variable variable) {
        Type.Numeric type = (Type.Numeric) variable.type;
        int location = program.locationOf(variable.name);
        Value[] values = new Value[type.slots()];
        Arrays.setAll(
                values,
                i -> math.convert(
                        math.builder.make(Op.ATTRIBUTE, false, 4 * (location + i / type.rows()) + i % type.rows()),
                        Scalar.FLOAT,
                        type.scalar()));
        return values;
    }

    private Value uniform(int slot) {
        return math.builder.make(Op.UNIFORM, false, slot);
    }

    @Override
    public int slotOf(Variable uniform) {
        return program.uniforms.slotOf(uniform);
    }

    @Override
    public int samplerAt(int slot) {
        return program.uniforms.samplerAt(slot);
    }

    @Override
    public Holding holding(int sampler) {
        return holdings.get(sampler);
    }

    @Override
    public boolean isBottomUp() {
        return program.bottomUp;
    }
}
