package org.rastrum.glsl.internal.optimize;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.rastrum.glsl.internal.ir.Block;
import org.rastrum.glsl.internal.ir.Code;
import org.rastrum.glsl.internal.ir.Loop;
import org.rastrum.glsl.internal.ir.Node;
import org.rastrum.glsl.internal.ir.Op;
import org.rastrum.glsl.internal.ir.Skip;
import org.rastrum.glsl.internal.ir.Value;

/** Finds which values differ from lane to lane, and which matter. */
@SuppressWarnings("ReferenceEquality")
public final class Analysis {
    private final boolean[] varying;
    private final boolean[] live;

    /** The loop of each phi and each result. */
    private final IdentityHashMap<Value, Loop> owners = new IdentityHashMap<>();

    private final Set<Loop> liveLoops = new HashSet<>();
    private final Deque<Value> waiting = new ArrayDeque<>();
    private boolean changed;

    public Analysis(Code code) {
        varying = new boolean[code.size()];
        live = new boolean[code.size()];
        noteLoops(code.root());
        do {
            changed = false;
            code.root().forEachValue(this::spreadVarying);
        } while (changed && !owners.isEmpty());
        code.outputs().forEach(this::need);
        do {
            while (!waiting.isEmpty()) {
                needOperands(waiting.pop());
            }
            needSkips(code.root());
        } while (!waiting.isEmpty());
    }

    public boolean varies(Value value) {
        return varying[value.id];
    }

    /** Tells whether lanes may leave a loop in different iterations. */
    public boolean diverges(Loop loop) {
        return varies(loop.again());
    }

    public boolean isLive(Value value) {
        return live[value.id];
    }

    public boolean isLive(Loop loop) {
        return liveLoops.contains(loop);
    }

    /** Tells whether a skip saves more than its test costs, and than it loses by cutting a run of arithmetic in two. */
    public boolean isWorthwhile(Skip skip) {
        int least = varies(skip.path()) ? 32 : 8;
        return !skip.path().is(1) && cost(skip.body(), least) >= least;
    }

    /** Counts the work on lanes, roughly in vector operations, and may stop at a limit. */
    private int cost(Block block, int limit) {
        int cost = 0;
        for (int i = 0; i < block.nodes.size() && cost < limit; i++) {
            Node node = block.nodes.get(i);
            if (node instanceof Value value) {
                cost += !isLive(value) || !varies(value) ? 0 : value.op.kind == Op.Kind.VECTOR ? 1 : 32;
            } else if (node instanceof Skip skip) {
                cost += cost(skip.body(), limit);
            } else if (node instanceof Loop loop) {
                cost += isLive(loop) ? limit : 0;
            }
        }
        return cost;
    }

    private void noteLoops(Block block) {
        for (Node node : block.nodes) {
            if (node instanceof Skip skip) {
                noteLoops(skip.body());
            } else if (node instanceof Loop loop) {
                loop.phis.forEach(phi -> owners.put(phi, loop));
                loop.results.forEach(result -> owners.put(result, loop));
                noteLoops(loop.body);
                if (loop.again().is(1)) {
                    // It has no results, but dropping it would hide that it never ends.
                    liveLoops.add(loop);
                    need(loop.again());
                }
            }
        }
    }

    private void spreadVarying(Value value) {
        boolean varies = value.op.kind == Op.Kind.INPUT || value.op.kind == Op.Kind.TEXTURE;
        for (Value operand : value.operands) {
            varies |= varies(operand);
        }
        varies |= value.op == Op.RESULT && diverges(Objects.requireNonNull(owners.get(value)));
        changed |= varies != varying[value.id];
        varying[value.id] = varies;
    }

    private void need(Value value) {
        if (!live[value.id]) {
            live[value.id] = true;
            waiting.push(value);
        }
    }

    private void needOperands(Value value) {
        for (Value operand : value.operands) {
            need(operand);
        }
        Loop loop = value.op.kind == Op.Kind.FLOW ? owners.get(value) : null;
        if (loop != null && liveLoops.add(loop)) {
            need(loop.again());
            if (diverges(loop)) {
                need(loop.active());
            }
        }
    }

    private void needSkips(Block block) {
        for (Node node : block.nodes) {
            if (node instanceof Skip skip) {
                if (isWorthwhile(skip)) {
                    need(skip.path());
                    need(varies(skip.path()) ? skip.within() : skip.path());
                }
                needSkips(skip.body());
            } else if (node instanceof Loop loop && isLive(loop)) {
                needSkips(loop.body);
            }
        }
    }
}
