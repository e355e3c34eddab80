package org.rastrum.internal.ground.kernel;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;

/** Drills the vector twin of one kernel set until the JIT compiler has compiled all of it, and then changes over. */
final class Training<K> implements Lesson {
    private final Twins<K> twins;
    private final Queue<Pupil<K>> cold = new ArrayDeque<>();
    private boolean started;

    private record Pupil<K>(Drill<K> drill, Progress progress) {}

    Training(Twins<K> twins) {
        this.twins = twins;
    }

    /** Runs the next cold drill a few times. Taking them in turn keeps the compiler's queue full. */
    @Override
    public Outcome step() {
        if (!started) {
            started = true;
            twins.drills(new Random(0)).forEach(drill -> cold.add(new Pupil<>(drill, new Progress())));
        }
        Pupil<K> next = cold.poll();
        if (next == null) {
            twins.changeOver();
            return Outcome.FINISHED;
        }
        Outcome outcome = next.progress.drill((number, works) ->
                next.drill.call().accept(twins.select(KernelMode.VECTOR, number), works ? Drill.LENGTH : 0));
        if (outcome == Outcome.FINISHED) {
            return Outcome.DRILLING;
        }
        cold.add(next);
        return outcome;
    }

    @Override
    public String name() {
        return twins.type().getSimpleName();
    }
}
