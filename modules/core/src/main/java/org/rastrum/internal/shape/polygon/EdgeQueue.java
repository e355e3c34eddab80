package org.rastrum.internal.shape.polygon;

import java.util.Arrays;

/**
 * Keeps edges, to pass them on from one loop. A sweep finds them in many places, and the JIT compiler would spend
 * seconds on copying a whole filter into each.
 */
final class EdgeQueue implements EdgeSink {
    private static final int WORDS = 5;

    private int[] words = new int[WORDS * Chains.CAPACITY];
    private int size;

    @Override
    public void addEdge(float x0, int start, float x1, int end, int sign) {
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        int[] queue = words;
        int at = size;
        queue[at] = Float.floatToRawIntBits(x0);
        queue[at + 1] = start;
        queue[at + 2] = Float.floatToRawIntBits(x1);
        queue[at + 3] = end;
        queue[at + 4] = sign;
        size = at + WORDS;
    }

    void drainTo(EdgeSink out) {
        int[] queue = words;
        for (int at = 0; at != size; at += WORDS) {
            float x0 = Float.intBitsToFloat(queue[at]);
            out.addEdge(x0, queue[at + 1], Float.intBitsToFloat(queue[at + 2]), queue[at + 3], queue[at + 4]);
        }
        size = 0;
    }
}
