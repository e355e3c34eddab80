package org.rastrum.internal.triangle.shade;

import java.util.Arrays;
import org.rastrum.internal.ground.kernel.Batch;

/** The lanes of a batch that its shader has discarded, one bit for each. */
public final class Discards {
    /** One word more than a batch needs, so that 64 bits can be read from any lane on. */
    final long[] words = new long[Batch.CAPACITY / Long.SIZE + 1];

    void clear() {
        Arrays.fill(words, 0);
    }

    void add(int lane) {
        words[lane / Long.SIZE] |= 1L << (lane % Long.SIZE);
    }

    /** Returns the bits of 64 lanes, with that of {@code lane} lowest. Those past the batch's end mean nothing. */
    public long from(int lane) {
        int word = lane >> 6;
        int shift = lane & (Long.SIZE - 1);
        // Two shifts, since Java takes a shift by 64 for one by 0.
        return (words[word] >>> shift) | (words[word + 1] << 1 << (Long.SIZE - 1 - shift));
    }
}
