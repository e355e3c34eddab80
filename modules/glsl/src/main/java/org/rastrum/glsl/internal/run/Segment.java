package org.rastrum.glsl.internal.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A run of arithmetic that fits one kernel, on the best {@link Tier} that it may use. */
final class Segment implements Step {
    /**
     * By then the plain loops have taken about as long as compiling a kernel does. It is two or three frames' worth.
     */
    private static final int LANES_UNTIL_FUSED = 1 << 21;

    /** Shared kernels are counted over all shaders, and come second to the fused ones of a shader that is very hot. */
    private static final int LANES_UNTIL_SHARED = 1 << 24;

    /** By operation, the type of its result, and which of its operands are scalars. */
    private static final Map<Integer, Candidate> SHARED = new ConcurrentHashMap<>();

    private final List<Instruction> instructions;

    // These are made when first needed. They are immutable but for their candidates, so a race only wastes one.
    private @Nullable Use fused;
    private final @Nullable Use[] shared;
    private @Nullable List<Segment> halves;

    @SuppressWarnings("ArrayRecordComponent")
    private record Use(Candidate candidate, int[] operands) {
        /** Runs the kernel if the tier says so or it is ready, and tells whether it did. */
        boolean run(Machine machine) {
            Kernel kernel = machine.tier == Tier.BEST_READY ? candidate.readyFor(machine.count) : candidate.kernel();
            if (kernel != null) {
                kernel.run(machine.floats, machine.ints, machine.scalars, operands, machine.count);
            }
            return kernel != null;
        }
    }

    Segment(List<Instruction> instructions) {
        this.instructions = List.copyOf(instructions);
        shared = new Use[instructions.size()];
    }

    @Override
    public void run(Machine machine) {
        Tier tier = machine.tier;
        if ((tier == Tier.FUSED || tier == Tier.BEST_READY) && shared.length > 1) {
            Use use = fused();
            if (use.run(machine)) {
                return;
            }
            if (use.candidate.failed) {
                halves().forEach(half -> half.run(machine));
                return;
            }
        }
        for (int i = 0; i < shared.length; i++) {
            if (tier == Tier.SCALAR || !shared(i).run(machine)) {
                ScalarLoops.run(instructions.get(i), machine);
            }
        }
    }

    private Use fused() {
        Use use = fused;
        if (use == null) {
            Formula.Bound bound = Formula.of(instructions, true);
            use = new Use(new Candidate(bound.formula(), LANES_UNTIL_FUSED), bound.operands());
            fused = use;
        }
        return use;
    }

    @SuppressWarnings("EnumOrdinal") // The key lives only in this JVM.
    private Use shared(int index) {
        Use use = shared[index];
        if (use == null) {
            Instruction instruction = instructions.get(index);
            int key = 2 * instruction.op().ordinal() + (instruction.isInt() ? 1 : 0);
            for (int i = 0; i < 3; i++) {
                key = 2 * key
                        + (i < instruction.operands().length && instruction.operands()[i] < 0 ? 1 : 0);
            }
            Formula.Bound bound = Formula.of(List.of(instruction), false);
            use = new Use(
                    SHARED.computeIfAbsent(key, unused -> new Candidate(bound.formula(), LANES_UNTIL_SHARED)),
                    bound.operands());
            shared[index] = use;
        }
        return use;
    }

    private List<Segment> halves() {
        List<Segment> both = halves;
        if (both == null) {
            int middle = instructions.size() / 2;
            both = List.of(
                    new Segment(instructions.subList(0, middle)),
                    new Segment(instructions.subList(middle, instructions.size())));
            halves = both;
        }
        return both;
    }
}
