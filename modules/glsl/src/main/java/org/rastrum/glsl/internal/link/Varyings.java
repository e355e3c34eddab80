package org.rastrum.glsl.internal.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.lower.Arithmetic;
import org.rastrum.glsl.internal.tree.Type;
import org.rastrum.glsl.internal.tree.Variable;

/**
 * Numbers the floats that pass between the stages, in the order that a stage declares them. An int passes as two, of 16
 * bits each, since interpolation would not keep all patterns of bits.
 */
final class Varyings {
    /** What the fragment shader's built-in inputs need of the clip-space position. */
    static final String CLIP_Z = "gl_z";

    static final String CLIP_W = "gl_w";

    private final Map<String, Integer> firsts = new HashMap<>();
    private final List<Channel> channels = new ArrayList<>();

    /** One float: a slot of a variable, or its upper half if {@code high}. */
    record Channel(String name, int slot, boolean high, boolean flat) {}

    Varyings(List<Variable> variables, boolean withClip) {
        for (Variable variable : variables) {
            firsts.put(variable.name, channels.size());
            for (int slot = 0; slot < variable.type.slots(); slot++) {
                channels.add(new Channel(variable.name, slot, false, variable.flat));
                if (variable.type.scalarAt(slot).isInteger()) {
                    channels.add(new Channel(variable.name, slot, true, true));
                }
            }
            if (channels.size() > GlslLimits.COMPONENTS) {
                throw variable.at.error("the varyings hold more than " + GlslLimits.COMPONENTS + " numbers");
            }
        }
        for (String name : withClip ? List.of(CLIP_Z, CLIP_W) : List.<String>of()) {
            firsts.put(name, channels.size());
            channels.add(new Channel(name, 0, false, false));
        }
    }

    List<Channel> channels() {
        return channels;
    }

    boolean has(String name) {
        return firsts.containsKey(name);
    }

    /** Returns a varying as the fragment shader sees it. */
    Value[] receive(String name, Type type, Arithmetic math) {
        int channel = Objects.requireNonNull(firsts.get(name));
        Value[] values = new Value[type.slots()];
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = math.builder.make(Op.VARYING, false, channel++);
            if (type.scalarAt(slot).isInteger()) {
                Value high = math.smallToInt(math.builder.make(Op.VARYING, false, channel++));
                values[slot] = math.builder.op(Op.IOR, math.smallToInt(values[slot]), math.with(Op.SHL, high, 16));
            }
        }
        return values;
    }

    /** Returns what the vertex shader writes to a channel for the value of its slot. */
    static Value send(Channel channel, Value value, Arithmetic math) {
        return !value.isInt
                ? value
                : math.smallToFloat(channel.high ? math.with(Op.USHR, value, 16) : math.with(Op.IAND, value, 0xFFFF));
    }
}
