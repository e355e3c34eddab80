package org.rastrum.glsl.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Position;

/** Hands out the registers of one type. The one that was freed last is used first, since it is still in the cache. */
final class Registers {
    private final int first;
    private final Deque<Integer> free = new ArrayDeque<>();

    /** Each register in use, in the low half, under the time that it is needed until. */
    private final PriorityQueue<Long> inUse = new PriorityQueue<>();

    private int count;

    Registers(int first) {
        this.first = first;
    }

    /** Returns a register that nothing needs now, for use until a later time. */
    int take(int now, int until) {
        while (!inUse.isEmpty() && inUse.element() >> 32 < now) {
            free.push(inUse.remove().intValue());
        }
        if (free.isEmpty() && count == GlslLimits.REGISTERS) {
            throw Position.NOWHERE.error(
                    "the shader needs more than " + GlslLimits.REGISTERS + " numbers at once for each vertex or pixel");
        }
        int register = free.isEmpty() ? first + count++ : free.pop();
        inUse.add((long) until << 32 | register);
        return register;
    }

    int count() {
        return count;
    }
}
