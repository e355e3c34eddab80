package org.rastrum.glsl.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.rastrum.glsl.internal.ir.Block;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Loop;
import org.rastrum.glsl.internal.ir.Node;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Skip;
import org.rastrum.glsl.internal.ir.Value;
import org.rastrum.glsl.internal.optimize.Analysis;

/** Puts the live nodes of some code in the order to run them, and finds until when each value is needed. */
final class Timeline {
    private final Analysis analysis;
    private final IdentityHashMap<Block, List<Node>> orders = new IdentityHashMap<>();

    /** When each skip and loop ends. */
    private final IdentityHashMap<Node, Integer> ends = new IdentityHashMap<>();

    private final int[] lastUses;

    /** For each loop that is open, the values that are needed until its end. */
    private final List<List<Value>> held = new ArrayList<>();

    private int now;

    Timeline(Code code, Analysis analysis) {
        this.analysis = analysis;
        lastUses = new int[code.size()];
        block(code.root());
        now++;
        code.outputs().forEach(this::use);
    }

    /** Returns a block's nodes. Time moves on by one before each value, and as each skip or loop starts and ends. */
    List<Node> order(Block block) {
        return Objects.requireNonNull(orders.get(block));
    }

    int lastUse(Value value) {
        return lastUses[value.id];
    }

    int end(Node node) {
        return Objects.requireNonNull(ends.get(node));
    }

    boolean isFusible(Node node) {
        return node instanceof Value value && value.op.kind == Op.Kind.VECTOR && analysis.varies(value);
    }

    /** Returns what says whether a lane goes round a loop again. */
    Value again(Loop loop) {
        return analysis.diverges(loop) ? loop.active().operands[1] : loop.again();
    }

    /** Arithmetic on lanes waits for as long as nothing else needs it, so that its runs are long. */
    private List<Node> arrange(Block block) {
        List<Node> order = new ArrayList<>();
        Set<Node> waiting = new LinkedHashSet<>();
        for (Node node : block.nodes) {
            if ((node instanceof Value value && (!analysis.isLive(value) || value.isConstant()))
                    || (node instanceof Loop loop && !analysis.isLive(loop))) {
                continue;
            }
            if (isFusible(node)) {
                waiting.add(node);
                continue;
            }
            if (node instanceof Skip skip && !analysis.isWorthwhile(skip)) {
                order.addAll(waiting);
                waiting.clear();
                order.addAll(arrange(skip.body()));
                continue;
            }
            if (!(node instanceof Value value) || !Collections.disjoint(waiting, Arrays.asList(value.operands))) {
                order.addAll(waiting);
                waiting.clear();
            }
            order.add(node);
        }
        order.addAll(waiting);
        return order;
    }

    private void block(Block block) {
        List<Node> order = arrange(block);
        orders.put(block, order);
        for (Node node : order) {
            now++;
            if (node instanceof Value value) {
                Arrays.asList(value.operands).forEach(this::use);
            } else if (node instanceof Skip skip) {
                use(skip.path());
                use(skip.within());
                block(skip.body());
                ends.put(skip, ++now);
            } else if (node instanceof Loop loop) {
                loop(loop);
            }
        }
    }

    private void loop(Loop loop) {
        List<Value> phis = new ArrayList<>(loop.phis);
        phis.removeIf(phi -> !analysis.isLive(phi));
        phis.forEach(phi -> use(phi.operands[0]));
        held.add(new ArrayList<>(phis));
        block(loop.body);
        ends.put(loop, ++now);
        phis.forEach(phi -> use(phi.operands[1]));
        use(again(loop));
        loop.results.stream().filter(analysis::isLive).forEach(result -> use(result.operands[0]));
        held.remove(held.size() - 1).forEach(value -> lastUses[value.id] = now);
    }

    private void use(Value value) {
        lastUses[value.id] = now;
        if (value.loopDepth() < held.size()) {
            held.get(value.loopDepth()).add(value);
        }
    }
}
