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
 *   <li>No vector is carried from one turn of a loop to the next. JDK 17 then has to guess its class from profiles.
 *   <li>At most about 40 vector operations in a kernel, counting one with a scalar operand twice. The class is public
 *       and not final. {@link Aliases} gives the reason for both.
 *   <li>No branches but the loops: a branch that the drills never took is compiled as a trap.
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
    private volatile @Nullable List<K> aliases;
    private volatile boolean compiled;
    private volatile boolean requested;

    /** Pairs {@code scalar} with its twin. {@code drills} makes one drill for each method of the interface. */
    public Twins(Class<K> type, K scalar, Function<Random, List<Drill<K>>> drills) {
        this.type = type;
        this.scalar = scalar;
        this.drills = drills;
    }

    /**
     * Returns the twin to run now. Do not keep the answer beyond a task.
     *
     * @param dice any number that varies from call to call; it picks one of the vector twin's {@link Aliases}
     */
    public K select(KernelMode mode, int dice) {
        if (mode == KernelMode.VECTOR || (mode == KernelMode.AUTO && compiled)) {
            return vector().get((dice & Integer.MAX_VALUE) % Aliases.COUNT);
        }
        if (mode == KernelMode.AUTO && !requested) {
            request();
        }
        return scalar;
    }

    public Class<K> type() {
        return type;
    }

    public List<Drill<K>> drills(Random random) {
        return drills.apply(random);
    }

    private synchronized void request() {
        if (!requested) {
            requested = true;
            WarmUp.request(this);
        }
    }

    private List<K> vector() {
        List<K> loaded = aliases;
        return loaded != null ? loaded : load();
    }

    /** Loads the vector twin by name, so that nothing else links against the incubator module. */
    private synchronized List<K> load() {
        List<K> loaded = aliases;
        if (loaded == null) {
            VectorSupport.readIncubator();
            loaded = Aliases.of(type.getPackageName() + ".Vector" + type.getSimpleName(), type);
            aliases = loaded;
        }
        return loaded;
    }

    void changeOver() {
        compiled = true;
    }
}
