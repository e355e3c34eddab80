package org.rastrum.internal.ground.kernel;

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
 *   <li>At most about 45 vector operations in a kernel, counting one with a scalar operand twice. Neither twin is a
 *       final class. {@link Aliases} gives the reason for both.
 *   <li>Hardly any branches but the loops: one that the drills never took is compiled as a trap.
 *   <li>The shape in {@code VectorShape} only, which has 4, 8 or 16 lanes. Arrays are padded, so there are no tails.
 *   <li>The same operations in the same order as the scalar twin, and no {@code fma}.
 * </ul>
 *
 * @param <K> the kernel interface
 */
public final class Twins<K> {
    private final Class<K> type;
    private final List<K> scalar;
    private final Class<?> vectorClass;
    private final Function<Random, List<Drill<K>>> drills;
    private List<K> vector = List.of();

    /** The aliases in use, for each mode in turn. Kernels have no state, so a racing read is harmless. */
    private final @Nullable Object[] inUse = new Object[KernelMode.values().length * Aliases.COUNT];

    /** Pairs {@code scalar} with its twin. {@code drills} makes one drill for each kernel that the twins implement. */
    public Twins(Class<K> type, K scalar, Function<Random, List<Drill<K>>> drills) {
        this.type = type;
        this.scalar = Aliases.of(scalar.getClass(), type);
        this.drills = drills;
        // Loaded now, though not linked: the compiler inlines an interface's only known implementation regardless.
        vectorClass = VectorSupport.find(type.getPackageName().concat(".Vector").concat(type.getSimpleName()));
    }

    /**
     * Returns the twin to run now. Do not keep the answer beyond a task.
     *
     * @param dice any number that varies from call to call; it picks one of the twin's {@link Aliases}
     */
    @SuppressWarnings("unchecked")
    public K select(KernelMode mode, int dice) {
        Object chosen = inUse[firstOf(mode) + (dice & (Aliases.COUNT - 1))];
        return chosen != null ? (K) chosen : selectFirst(mode);
    }

    public Class<K> type() {
        return type;
    }

    public List<Drill<K>> drills(Random random) {
        return drills.apply(random);
    }

    private synchronized K selectFirst(KernelMode mode) {
        if (inUse[firstOf(mode)] == null) {
            use(mode, mode == KernelMode.VECTOR ? vector() : scalar);
            if (mode == KernelMode.AUTO) {
                WarmUp.request(new Training<>(this));
            }
        }
        return select(mode, 0);
    }

    synchronized void changeOver() {
        use(KernelMode.AUTO, vector());
    }

    private void use(KernelMode mode, List<K> aliases) {
        System.arraycopy(aliases.toArray(), 0, inUse, firstOf(mode), Aliases.COUNT);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int firstOf(KernelMode mode) {
        return mode.ordinal() * Aliases.COUNT;
    }

    private List<K> vector() {
        if (vector.isEmpty()) {
            VectorSupport.readIncubator();
            vector = Aliases.of(vectorClass, type);
        }
        return vector;
    }
}
