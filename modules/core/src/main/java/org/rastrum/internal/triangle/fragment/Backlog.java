package org.rastrum.internal.triangle.fragment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.triangle.data.Draw;

/**
 * Primitives that a tile has been handed and has not yet shaded. They come as ranges of entries in some bins, and stay
 * there. Each goes by an id, which is never 0: its range's number, and below that its own index in the backlog.
 */
final class Backlog {
    private static final int INDEX_BITS = 14;

    /** A tile with more primitives than this is shaded in instalments. */
    static final int CAPACITY = 1 << INDEX_BITS;

    private final List<Draw> draws = new ArrayList<>();

    /** Used again for each tile. */
    private Range[] ranges = new Range[0];

    private int rangeCount;
    private int nextIndex = 1;

    private static final class Range {
        int[] words = new int[0];
        int[] records = words;

        /** Added to a primitive's index, this gives its entry in the bins. */
        int shift;

        int drawNumber;
    }

    /** Returns a number from 1 to less than {@link #CAPACITY} that no other primitive has. */
    static int index(int id) {
        return id & (CAPACITY - 1);
    }

    /** Returns how many more primitives fit. */
    int room() {
        return CAPACITY - nextIndex;
    }

    /** Adds a draw's entries {@code from..to-1}, and returns the first one's id. The others follow on from it. */
    @SuppressWarnings("ReferenceEquality")
    int add(Draw draw, Bins bins, int from, int to) {
        if (draws.isEmpty() || draws.get(draws.size() - 1) != draw) {
            draws.add(draw);
        }
        if (rangeCount == ranges.length) {
            ranges = Arrays.copyOf(ranges, 2 * rangeCount + 1);
            for (int i = rangeCount; i < ranges.length; i++) {
                ranges[i] = new Range();
            }
        }
        Range range = ranges[rangeCount];
        range.words = bins.words();
        range.records = bins.payloads();
        range.shift = from - nextIndex;
        range.drawNumber = draws.size() - 1;
        int first = (rangeCount++ << INDEX_BITS) | nextIndex;
        nextIndex += to - from;
        return first;
    }

    /** Returns the array that holds a primitive's record. */
    int[] words(int id) {
        return ranges[id >> INDEX_BITS].words;
    }

    int record(int id) {
        Range range = ranges[id >> INDEX_BITS];
        return range.records[index(id) + range.shift];
    }

    /** Returns the place of a primitive's draw among the backlog's. */
    int drawNumber(int id) {
        return ranges[id >> INDEX_BITS].drawNumber;
    }

    int drawCount() {
        return draws.size();
    }

    Draw draw(int id) {
        return draws.get(drawNumber(id));
    }

    void clear() {
        draws.clear();
        rangeCount = 0;
        nextIndex = 1;
    }
}
