package org.rastrum.cli.start;

import java.nio.file.Path;
import java.util.List;

/**
 * A JVM that has the C1 compiler only. Its code keeps no profile and no core is spent on C2, so a job of a second or
 * two ends sooner, while a long one is several times slower. The launcher tries such a JVM first, and the command hands
 * a long job back before it has read or written anything.
 */
public final class ShortRun {
    /** The exit status on which a launcher starts the command again, in another kind of JVM. */
    public static final int START_AGAIN = 75;

    // Either amount takes C1's code a few seconds, which is about where C2 begins to repay its cost.
    private static final double MOST_PIXELS = 8e6;
    private static final double MOST_BYTES = 24e6;

    private ShortRun() {}

    /** Tells whether this JVM is one. */
    public static boolean isActive() {
        return Boolean.getBoolean("rastrum.shortRun");
    }

    /** Tells whether one picture of each file is a short job. */
    public static boolean suits(List<Path> inputs, long pixelsEach) {
        double share = 0;
        for (Path input : inputs) {
            share += pixelsEach / MOST_PIXELS + input.toFile().length() / MOST_BYTES;
        }
        return share <= 1;
    }
}
