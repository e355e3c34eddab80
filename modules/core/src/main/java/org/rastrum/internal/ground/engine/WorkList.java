package org.rastrum.internal.ground.engine;

import java.util.Arrays;

/** Numbers the work items of all commands from zero, so that they can be shared out evenly whatever their commands. */
final class WorkList {
    private long[] ends = new long[16];
    private int commands;

    void clear() {
        commands = 0;
    }

    /** Appends the next command, which has {@code items} work items. */
    void add(int items) {
        if (commands == ends.length) {
            ends = Arrays.copyOf(ends, 2 * commands);
        }
        ends[commands] = total() + items;
        commands++;
    }

    long total() {
        return start(commands);
    }

    long start(int command) {
        return command == 0 ? 0 : ends[command - 1];
    }

    long end(int command) {
        return ends[command];
    }

    /** Returns the command that an item belongs to. */
    int commandOf(long item) {
        int low = 0;
        int high = commands - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > item) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
