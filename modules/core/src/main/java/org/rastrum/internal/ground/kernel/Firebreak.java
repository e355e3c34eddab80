package org.rastrum.internal.ground.kernel;

import java.util.List;
import java.util.concurrent.Executor;

/**
 * Calls code without letting the JIT compiler inline it into the caller, by way of {@link Aliases}. A large stage that
 * is reached from many places would otherwise be compiled again at each of them, for seconds in all.
 */
public final class Firebreak {
    private static final List<Executor> CALLERS = Aliases.of(Direct.class, Executor.class);

    private int turn;

    public void run(Runnable stage) {
        CALLERS.get(turn++ & (Aliases.COUNT - 1)).execute(stage);
    }

    static class Direct implements Executor {
        @Override
        public void execute(Runnable stage) {
            stage.run();
        }
    }
}
