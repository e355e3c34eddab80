package org.rastrum.internal.ground.kernel;

import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;

/**
 * One small call of one kernel on made-up data. Repeating it gets the vector twin compiled, and running it on both
 * twins tests that they give the same bits.
 *
 * @param name the kernel's name
 * @param call calls the kernel on {@link #LENGTH} elements or on none, as its int says, and allocates nothing itself
 * @param outputs the arrays that the call writes
 * @param <K> the kernel interface
 */
public record Drill<K>(String name, ObjIntConsumer<K> call, List<Object> outputs) {
    /** The number of elements that a drill should process: one of the widest vectors, as cold ones are dear. */
    public static final int LENGTH = Batch.MAX_LANES;

    public static <K> Drill<K> of(String name, ObjIntConsumer<K> call, Object... outputs) {
        return new Drill<>(name, call, List.of(outputs));
    }

    /** Returns random floats in {@code [min, max)}. */
    public static float[] floats(Random random, int length, float min, float max) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = min + random.nextFloat() * (max - min);
        }
        return values;
    }

    /** Returns random ints with only the bits of {@code mask}. */
    public static int[] ints(Random random, int length, int mask) {
        int[] values = new int[length];
        for (int i = 0; i < length; i++) {
            values[i] = random.nextInt() & mask;
        }
        return values;
    }
}
