package org.rastrum.glsl.internal.run;

import org.rastrum.glsl.internal.GlslLimits;
import org.rastrum.glsl.internal.source.Position;
import org.rastrum.internal.ground.kernel.Batch;

/**
 * Runs a loop. Where lanes leave it at different times, those that are left are packed together once enough have gone,
 * and each lane's results go back to where it came from.
 */
final class LoopStep implements Step {
    /** One lane in this many is looked at to guess how many are left. It is odd, so that it drifts across rows. */
    private static final int SAMPLE_STEP = 13;

    /** Packing one register costs about as much as this many operations would in the iterations that it saves. */
    private static final float PACKING_COST = 2.5f;

    private final Parts parts;

    /** The share of lanes that must be left for packing to be of no use. */
    private final float worthKeeping;

    /**
     * The moves and registers of a loop.
     *
     * @param start what gives the phis their first values
     * @param next what gives them their next ones
     * @param again whether a lane is still running
     * @param origins an int register for where each lane came from
     * @param survivors one for a list of lanes
     * @param cost the number of operations in the body
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Parts(
            Move[] start,
            Step[] body,
            Move[] next,
            Move[] results,
            int again,
            int origins,
            int survivors,
            int cost,
            Position at) {}

    LoopStep(Parts parts) {
        this.parts = parts;
        worthKeeping = Math.max(
                0.25f, Math.min(0.85f, 1 - PACKING_COST * (parts.start.length + parts.results.length) / parts.cost));
    }

    @Override
    public void run(Machine machine) {
        int count = machine.count;
        Move.runAll(parts.start, machine);
        while (true) {
            Step.runAll(parts.body, machine);
            float left = parts.again < 0
                    ? machine.scalar(parts.again)
                    : shareLeft(machine.floats[parts.again], machine.count);
            if (left == 0) {
                break;
            }
            machine.budget -= parts.cost;
            if (machine.budget < 0) {
                throw parts.at.error("this loop seems endless: loops ran more than " + GlslLimits.LOOP_OPERATIONS
                        + " operations for one vertex or pixel");
            }
            if (left < worthKeeping && machine.count > Batch.MAX_LANES) {
                pack(machine, count);
            } else {
                Move.runAll(parts.next, machine);
            }
        }
        storeResults(machine, count);
        machine.count = count;
    }

    /** Returns about what share of the lanes are true, which is zero only if none is. */
    private static float shareLeft(float[] running, int count) {
        int seen = 0;
        for (int lane = 0; lane < count; lane += SAMPLE_STEP) {
            seen += Float.floatToRawIntBits(running[lane]) >>> 29;
        }
        for (int lane = 0; seen == 0 && lane < count; lane++) {
            seen = Float.floatToRawIntBits(running[lane]) >>> 29;
        }
        return (float) seen * SAMPLE_STEP / count;
    }

    private void pack(Machine machine, int fullCount) {
        int count = machine.count;
        int[] origins = machine.ints[parts.origins];
        int[] survivors = machine.ints[parts.survivors];
        float[] running = machine.floats[parts.again];
        storeResults(machine, fullCount);
        int left = 0;
        for (int lane = 0; lane < count; lane++) {
            survivors[left] = lane;
            left += Float.floatToRawIntBits(running[lane]) >>> 29;
        }
        Move.runAll(parts.next, machine);
        if (count == fullCount) {
            System.arraycopy(survivors, 0, origins, 0, left);
        } else {
            pack(origins, survivors, left);
        }
        for (Move phi : parts.start) {
            if (phi.to() >= 0 && phi.isInt()) {
                pack(machine.ints[phi.to()], survivors, left);
            } else if (phi.to() >= 0) {
                pack(machine.floats[phi.to()], survivors, left);
            }
        }
        machine.count = left;
    }

    private static void pack(int[] lanes, int[] survivors, int count) {
        for (int i = 0; i < count; i++) {
            lanes[i] = lanes[survivors[i]];
        }
    }

    private static void pack(float[] lanes, int[] survivors, int count) {
        for (int i = 0; i < count; i++) {
            lanes[i] = lanes[survivors[i]];
        }
    }

    private void storeResults(Machine machine, int fullCount) {
        if (machine.count == fullCount) {
            Move.runAll(parts.results, machine);
            return;
        }
        int[] origins = machine.ints[parts.origins];
        for (Move result : parts.results) {
            if (result.isInt()) {
                int[] from = machine.ints(result.from(), 0);
                int[] to = machine.ints[result.to()];
                for (int lane = 0; lane < machine.count; lane++) {
                    to[origins[lane]] = from[lane];
                }
            } else {
                float[] from = machine.floats(result.from(), 0);
                float[] to = machine.floats[result.to()];
                for (int lane = 0; lane < machine.count; lane++) {
                    to[origins[lane]] = from[lane];
                }
            }
        }
    }
}
