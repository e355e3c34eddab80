package org.rastrum.internal.ground.kernel;

/** Vector code that {@link WarmUp} runs again and again, until the JIT compiler has finished it. */
public interface Lesson {
    /** What one step found. */
    enum Outcome {
        DRILLING,
        /** There is little to do but wait for the compiler. */
        WAITING,
        FINISHED,
        FAILED
    }

    /** Works for about a millisecond. */
    Outcome step();

    String name();
}
