package org.rastrum.app;

/** Holds frames to a rate. Times are those of {@link System#nanoTime}. Only one thread at a time may use it. */
public final class FramePacer {
    private long due;

    /**
     * Makes a pacer whose first frame is due at once.
     *
     * @param now the time
     */
    public FramePacer(long now) {
        due = now;
    }

    /**
     * {@return the nanoseconds until the next frame may begin, or 0 if it may now}
     *
     * @param now the time
     */
    public long delay(long now) {
        return Math.max(0, due - now);
    }

    /**
     * Notes that a frame begins. One that is a little late keeps the beat, but missed frames are never made up for.
     *
     * @param now the time
     * @param framesPerSecond the rate, or infinity for no limit
     */
    public void begin(long now, double framesPerSecond) {
        if (!(framesPerSecond > 0)) {
            throw new IllegalArgumentException("the frame rate must be above 0, not " + framesPerSecond);
        }
        long period = (long) (1e9 / framesPerSecond);
        due = now - due < period ? due + period : now + period;
    }
}
