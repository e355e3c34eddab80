package org.rastrum.glsl.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rastrum.glsl.internal.ir.Block;
import org.rastrum.glsl.internal.ir.Builder;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Loop;
import org.rastrum.glsl.internal.ir.Node;
import org.rastrum.glsl.internal.ir.Skip;
import org.rastrum.glsl.internal.ir.Value;

/**
 * Builds code afresh, without what is dead, the skips that are not worthwhile, or the phis that never change. The
 * builder then folds whatever that lets it. Subclasses add values of their own on the way.
 */
@SuppressWarnings("ReferenceEquality")
class Copier {
    final Code code;
    final Analysis analysis;
    final Builder builder;

    private final Value[] copies;

    Copier(Code code) {
        this.code = code;
        analysis = new Analysis(code);
        builder = new Builder(code.shared());
        copies = new Value[code.size()];
    }

    static boolean isUnchanging(Value phi) {
        return phi.operands[1] == phi || phi.operands[1] == phi.operands[0];
    }

    final Code copy() {
        block(code.root());
        List<Value> outputs = new ArrayList<>();
        code.outputs().forEach(output -> outputs.add(copyOf(output)));
        return builder.finish(outputs);
    }

    final Value copyOf(Value value) {
        return Objects.requireNonNull(copies[value.id]);
    }

    final void setCopy(Value value, Value copy) {
        copies[value.id] = copy;
    }

    void value(Value value) {
        Value[] operands = new Value[value.operands.length];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = copyOf(value.operands[i]);
        }
        setCopy(value, builder.make(value.op, value.isInt, value.immediate, operands));
    }

    /** Follows the copying of a loop's phis. */
    void enter(Loop loop, Loop copy) {}

    /** Follows the copying of a loop's body, and returns what each of its results is to be the last value of. */
    List<Value> leave(Loop loop, Loop copy, List<Value> results) {
        List<Value> sources = new ArrayList<>();
        results.forEach(result -> sources.add(copyOf(result.operands[0])));
        return sources;
    }

    /** Follows the closing of a loop. */
    void after(Loop loop, Loop copy) {}

    private void block(Block block) {
        for (Node node : block.nodes) {
            if (node instanceof Value value && analysis.isLive(value)) {
                value(value);
            } else if (node instanceof Skip skip) {
                skip(skip);
            } else if (node instanceof Loop loop && analysis.isLive(loop)) {
                loop(loop);
            }
        }
    }

    private void skip(Skip skip) {
        boolean kept = analysis.isWorthwhile(skip);
        if (kept) {
            builder.openSkip(
                    copyOf(skip.path()), analysis.varies(skip.path()) ? copyOf(skip.within()) : builder.constant(1));
        }
        block(skip.body());
        if (kept) {
            builder.closeSkip();
        }
    }

    private void loop(Loop loop) {
        boolean tracksLanes = analysis.isLive(loop.active());
        Loop copy = builder.openLoop(tracksLanes ? copyOf(loop.active().operands[0]) : builder.constant(1), loop.at);
        setCopy(loop.active(), copy.active());
        List<Value> carried = new ArrayList<>();
        for (Value phi : loop.phis.subList(1, loop.phis.size())) {
            if (analysis.isLive(phi) && isUnchanging(phi)) {
                setCopy(phi, copyOf(phi.operands[0]));
            } else if (analysis.isLive(phi)) {
                setCopy(phi, builder.phi(copy, copyOf(phi.operands[0])));
                carried.add(phi);
            }
        }
        enter(loop, copy);
        block(loop.body);
        carried.forEach(phi -> builder.carry(copyOf(phi), copyOf(phi.operands[1])));
        Value again = copyOf(loop.again());
        List<Value> results = new ArrayList<>(loop.results);
        results.removeIf(result -> !analysis.isLive(result));
        List<Value> sources = leave(loop, copy, results);
        builder.closeLoop(copy, again);
        for (int i = 0; i < results.size(); i++) {
            setCopy(results.get(i), builder.result(copy, sources.get(i)));
        }
        after(loop, copy);
    }
}
