package org.rastrum.glsl.internal.optimize;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rastrum.glsl.internal.ir.Block;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Loop;
import org.rastrum.glsl.internal.ir.Node;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Skip;
import org.rastrum.glsl.internal.ir.Value;

/**
 * Readies the loops that lanes leave at different times. Each result is carried round, and stops changing once its lane
 * has left. So is every lane value that the loop reads from outside, so that packing the phis packs all that it uses.
 */
@SuppressWarnings("ReferenceEquality")
final class Divergence extends Copier {
    /** For each loop that is open, the values from outside it and their copies there. */
    private final Deque<Map<Value, Value>> outsiders = new ArrayDeque<>();

    Divergence(Code code) {
        super(code);
    }

    @Override
    void enter(Loop loop, Loop copy) {
        Map<Value, Value> outside = new LinkedHashMap<>();
        outsiders.push(outside);
        if (analysis.diverges(loop)) {
            Consumer<Value> bringIn = used -> {
                if (analysis.isLive(used)
                        && analysis.varies(used)
                        && used.loopDepth() < loop.active().loopDepth()
                        && outside.putIfAbsent(used, copyOf(used)) == null) {
                    setCopy(used, builder.phi(copy, copyOf(used)));
                }
            };
            visitUses(loop, bringIn);
        }
    }

    @Override
    List<Value> leave(Loop loop, Loop copy, List<Value> results) {
        List<Value> sources = super.leave(loop, copy, results);
        for (int i = 0; i < sources.size() && analysis.diverges(loop); i++) {
            Value kept = builder.phi(copy, builder.bits(0, sources.get(i).isInt));
            sources.set(i, builder.op(Op.SELECT, copy.active(), sources.get(i), kept));
            builder.carry(kept, sources.get(i));
        }
        return sources;
    }

    @Override
    void after(Loop loop, Loop copy) {
        outsiders.pop().forEach(this::setCopy);
    }

    private void visitUses(Loop loop, Consumer<Value> visitor) {
        for (Value phi : loop.phis) {
            if (analysis.isLive(phi)) {
                visitor.accept(phi.operands[1]);
            }
        }
        visitor.accept(loop.again());
        visitUses(loop.body, visitor);
    }

    private void visitUses(Block block, Consumer<Value> visitor) {
        for (Node node : block.nodes) {
            if (node instanceof Value value && analysis.isLive(value)) {
                Arrays.asList(value.operands).forEach(visitor);
            } else if (node instanceof Skip skip) {
                visitor.accept(skip.path());
                visitor.accept(skip.within());
                visitUses(skip.body(), visitor);
            } else if (node instanceof Loop inner && analysis.isLive(inner)) {
                inner.phis.forEach(phi -> visitor.accept(phi.operands[0]));
                visitUses(inner, visitor);
            }
        }
    }
}
