package org.rastrum.internal.ground.kernel;

/** How far one kernel is from compiled. It shows that by no longer allocating: only C2 keeps vectors in registers. */
public final class Progress {
    /** Few enough that one step of interpreted vector code stays near a millisecond. */
    private static final int CALLS_PER_STEP = 64;

    /**
     * C2 takes a method after 5,000 calls, and an empty call costs next to nothing. One in 16 does work, which is over
     * the 250 that C2 wants to have seen before it inlines. With far fewer, some starts leave vectors on the heap.
     */
    private static final int CALLS_PER_REAL_CALL = 16;

    /** Past C2's thresholds with room to spare. From here on a drill mostly waits for the compiler's queue. */
    private static final int CALLS_TO_QUEUE = 8_000;

    /** Stands in for the allocation check on a runtime that cannot count allocated bytes. */
    private static final int CALLS_WHEN_BLIND = 40_000;

    /** A kernel that still allocates after this many calls always will. */
    private static final int CALLS_TO_GIVE_UP = 2_000_000;

    private int calls;
    private long bytes;

    /** One call of a kernel, which allocates nothing itself. */
    public interface Call {
        /** Takes a number that counts the calls, and whether to give the kernel any elements. */
        void run(int number, boolean works);
    }

    /** Calls the kernel a few times. */
    public Lesson.Outcome drill(Call call) {
        long before = HotSpot.allocatedBytes();
        for (int i = 0; i < CALLS_PER_STEP; i++) {
            call.run(i, i % CALLS_PER_REAL_CALL == 0);
        }
        calls += CALLS_PER_STEP;
        bytes = before == HotSpot.UNKNOWN ? Integer.MAX_VALUE : HotSpot.allocatedBytes() - before;
        if (before == HotSpot.UNKNOWN ? calls >= CALLS_WHEN_BLIND : bytes == 0) {
            return Lesson.Outcome.FINISHED;
        }
        if (calls >= CALLS_TO_GIVE_UP) {
            return Lesson.Outcome.FAILED;
        }
        return calls < CALLS_TO_QUEUE ? Lesson.Outcome.DRILLING : Lesson.Outcome.WAITING;
    }

    /** Returns what each call with work to do allocated in the last drill. */
    public long bytesPerRealCall() {
        return bytes / (CALLS_PER_STEP / CALLS_PER_REAL_CALL);
    }
}
