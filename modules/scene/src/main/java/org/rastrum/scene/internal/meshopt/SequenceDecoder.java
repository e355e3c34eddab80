package org.rastrum.scene.internal.meshopt;

import static org.rastrum.scene.internal.meshopt.Cursor.damaged;
import static org.rastrum.scene.internal.meshopt.Cursor.unzigzag;

import java.nio.ByteBuffer;
import java.util.function.IntConsumer;

/** Decodes the mode for any other indices: each is a step from one of two running values. */
final class SequenceDecoder {
    private static final int HEADER = 0xD1;
    private static final int TAIL_BYTES = 4;

    private final Cursor data;
    private final int count;

    /** Refuses a stream that is too short for {@code count} indices. */
    SequenceDecoder(ByteBuffer stream, int count) {
        this.count = count;
        data = new Cursor(stream, 0, stream.limit() - TAIL_BYTES);
        if (data.nextByte() != HEADER) {
            throw damaged("it does not start as indices do");
        }
        if (count > stream.limit()) {
            throw damaged("it ends too early");
        }
    }

    void decodeTo(IntConsumer out) {
        int[] baselines = new int[2];
        for (int i = 0; i < count; i++) {
            int step = data.nextVarint();
            baselines[step & 1] += unzigzag(step >>> 1);
            out.accept(baselines[step & 1]);
        }
        data.expectEnd();
    }
}
