package org.rastrum.glsl.internal.run;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.triangle.lanes.LaneUnit;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;
import org.rastrum.shader.Vertices;

/** One thread's registers, and the batch that they hold. */
public final class Machine {
    /** A texture lookup has up to this many operands, of which any may be a scalar that has to be spread out. */
    private static final int SPARES = 7;

    private static final ThreadLocal<Machine> OF_THREAD = ThreadLocal.withInitial(Machine::new);
    private static final Arguments NO_ARGUMENTS = new Arguments(new int[0], new Binding[0], Attributes.OF_MESH);

    float[][] floats = new float[0][];
    int[][] ints = new int[0][];

    /** The bits of the values that are the same in every lane. */
    int[] scalars = new int[0];

    /** The number of lanes, which falls while a loop packs them. */
    int count;

    /** What loops may still run. */
    int budget;

    Arguments arguments = NO_ARGUMENTS;
    Tier tier = Tier.SCALAR;

    private final float[][] spareFloats = new float[SPARES][Batch.LENGTH];
    private final int[][] spareInts = new int[SPARES][Batch.LENGTH];

    /** The machine's own arrays. The first registers of a plan are its inputs, which are the pipeline's. */
    private float[][] ownFloats = new float[0][];

    private @Nullable Vertices vertices;
    private @Nullable Fragments fragments;

    private Machine() {}

    public static Machine of(Vertices batch, Arguments arguments) {
        Machine machine = OF_THREAD.get();
        machine.vertices = batch;
        return machine.begin(batch.count(), batch.lanes(), arguments);
    }

    public static Machine of(Fragments batch, Arguments arguments) {
        Machine machine = OF_THREAD.get();
        machine.fragments = batch;
        return machine.begin(batch.count(), batch.lanes(), arguments);
    }

    /** Lets go of the batch and the draw. */
    public void end() {
        vertices = null;
        fragments = null;
        arguments = NO_ARGUMENTS;
    }

    /** Runs this batch on one tier, whatever the renderer's kernels. */
    public void force(Tier chosen) {
        tier = chosen;
    }

    private Machine begin(int lanes, Lanes unit, Arguments given) {
        count = lanes;
        budget = GlslLimits.LOOP_OPERATIONS;
        arguments = given;
        tier = switch (unit instanceof LaneUnit own ? own.kernelMode() : KernelMode.SCALAR) {
            case SCALAR -> Tier.SCALAR;
            case VECTOR -> Tier.FUSED;
            case AUTO -> Tier.BEST_READY;
        };
        return this;
    }

    /** Makes room for a plan, and gives the scalars their first values. */
    void load(int inputs, int floatRegisters, int intRegisters, int[] constants) {
        while (ownFloats.length < floatRegisters) {
            ownFloats = Arrays.copyOf(ownFloats, ownFloats.length + 1);
            ownFloats[ownFloats.length - 1] = new float[Batch.LENGTH];
        }
        while (ints.length < intRegisters) {
            ints = Arrays.copyOf(ints, ints.length + 1);
            ints[ints.length - 1] = new int[Batch.LENGTH];
        }
        if (floats.length < inputs + floatRegisters) {
            floats = new float[inputs + floatRegisters][];
        }
        if (scalars.length < constants.length) {
            scalars = new int[constants.length];
        }
        System.arraycopy(ownFloats, 0, floats, inputs, floatRegisters);
        System.arraycopy(constants, 0, scalars, 0, constants.length);
    }

    Vertices vertices() {
        return Objects.requireNonNull(vertices);
    }

    Fragments fragments() {
        return Objects.requireNonNull(fragments);
    }

    Lanes lanes() {
        return fragments != null ? fragments.lanes() : vertices().lanes();
    }

    float scalar(int operand) {
        return Float.intBitsToFloat(scalars[~operand]);
    }

    /** Returns an operand's lanes. A scalar is spread over a spare register. */
    float[] floats(int operand, int spare) {
        if (operand >= 0) {
            return floats[operand];
        }
        Arrays.fill(spareFloats[spare], 0, count, scalar(operand));
        return spareFloats[spare];
    }

    int[] ints(int operand, int spare) {
        if (operand >= 0) {
            return ints[operand];
        }
        Arrays.fill(spareInts[spare], 0, count, scalars[~operand]);
        return spareInts[spare];
    }

    void copy(boolean isInt, int from, int to) {
        if (to < 0) {
            scalars[~to] = scalars[~from];
        } else if (isInt) {
            copy(from, ints[to]);
        } else {
            copy(from, floats[to]);
        }
    }

    void copy(int from, float[] to) {
        if (from >= 0) {
            System.arraycopy(floats[from], 0, to, 0, count);
        } else {
            Arrays.fill(to, 0, count, scalar(from));
        }
    }

    void copy(int from, int[] to) {
        if (from >= 0) {
            System.arraycopy(ints[from], 0, to, 0, count);
        } else {
            Arrays.fill(to, 0, count, scalars[~from]);
        }
    }
}
