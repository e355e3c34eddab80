package org.rastrum.internal.kernel;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A set of kernels in its two forms: {@code ScalarXKernels} and {@code VectorXKernels}, both implementing
 * {@code XKernels} in one package. They give the same bits, so the choice between them never shows in a picture.
 *
 * <p>The rules for a vector twin, each of which avoids allocated vectors or a return to the interpreter:
 *
 * <ul>
 *   <li>Arrays in and out. No vector sits in a field or crosses a call, even to a private helper.
 *   <li>Small loop bodies, and no branches but the loops: a branch that the drills never took is compiled as a trap.
 *   <li>The shape in {@code VectorShape} only, which has 4, 8 or 16 lanes. Arrays are padded, so there are no tails.
 *   <li>The same operations in the same order as the scalar twin, and no {@code fma}.
 * </ul>
 *
 * @param <K> the kernel interface
 */
public final class Twins<K> {
    private final Class<K> type;
    private final K scalar;
    private final Function<Random, List<Drill<K>>> drills;
    private volatile @Nullable K vector;
    private volatile @Nullable K compiled;
    private volatile boolean requested;

    /** Pairs {@code scalar} with its twin. {@code drills} makes one drill for each method of the interface. */
    public Twins(Class<K> type, K scalar, Function<Random, List<Drill<K>>> drills) {
        this.type = type;
        this.scalar = scalar;
        this.drills = drills;
    }

    /** Returns the twin to run now. Ask once per task, not once per pixel, and do not keep the answer. */
    public K select(KernelMode mode) {
        return switch (mode) {
            case SCALAR -> scalar;
            case VECTOR -> vector();
            case AUTO -> compiledOrScalar();
        };
    }

    public Class<K> type() {
        return type;
    }

    public List<Drill<K>> drills(Random random) {
        return drills.apply(random);
    }

    private K compiledOrScalar() {
        K ready = compiled;
        if (ready != null) {
            return ready;
        }
        if (!requested) {
            requested = true;
            WarmUp.request(this);
        }
        return scalar;
    }

    /** Loads the vector twin by name, so that nothing else links against the incubator module. */
    private K vector() {
        K loaded = vector;
        if (loaded == null) {
            loaded = VectorSupport.instantiate(type.getPackageName() + ".Vector" + type.getSimpleName(), type);
            vector = loaded;
        }
        return loaded;
    }

    void changeOver() {
        compiled = vector();
    }
}
