package org.rastrum.glsl.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the text of a loop or a function does. */
public final class Effects {
    public final Set<Variable> writes = new LinkedHashSet<>();
    public final Set<Routine> calls = new LinkedHashSet<>();
    public boolean discards;

    /** Whether an index that is not constant picks from registers or samplers, and not from memory. */
    public boolean indexesRegisters;

    public void include(Effects other) {
        writes.addAll(other.writes);
        calls.addAll(other.calls);
        discards |= other.discards;
        indexesRegisters |= other.indexesRegisters;
    }

    /** Returns these effects with those of everything that is called. */
    public Effects withCalls() {
        Effects all = new Effects();
        all.include(this);
        for (Deque<Routine> waiting = new ArrayDeque<>(calls); !waiting.isEmpty(); ) {
            Effects called = waiting.pop().effects;
            for (Routine further : called.calls) {
                if (!all.calls.contains(further)) {
                    waiting.push(further);
                }
            }
            all.include(called);
        }
        return all;
    }
}
