package org.rastrum.internal.triangle.shade;

import java.util.Arrays;
import java.util.Objects;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Firebreak;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.PixelTables;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.internal.triangle.lanes.LaneUnit;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** Runs a fragment shader on a batch of {@link Runs}, interpolating its inputs when it first asks for them. */
public final class FragmentBatch implements Fragments {
    public static final Scratch<FragmentBatch> SCRATCH = new Scratch<>(FragmentBatch.class, FragmentBatch::new);

    // What is interpolated: a value, or its derivative in x or y.
    private static final int VALUE = 0;
    private static final int DX = 1;
    private static final int DY = 2;

    private static final int X = 0;
    private static final int Y = 1;
    private static final int FACING = 2;

    public final Runs runs = new Runs();
    public final Planes planes = new Planes();
    public final Discards discards = new Discards();

    private final Worker worker;
    private final LaneUnit lanes;
    private final int[] color = new int[Batch.LENGTH];
    private final int[] objectIds = new int[Batch.LENGTH];

    private final float[] weight1 = new float[Batch.LENGTH];
    private final float[] weight2 = new float[Batch.LENGTH];
    private final float[] inverseSum = new float[Batch.LENGTH];
    private boolean weightsKnown;

    // Both indexed by VALUE, DX or DY. A bit in "known" says that a varying has been worked out for this batch.
    private final float[][][] varyings = new float[3][Limits.MAX_VARYINGS][];
    private final long[] known = new long[3];
    private final float[][] outputs = new float[3][];

    private final float[][] builtIns = new float[3][Batch.LENGTH];
    private final boolean[] builtInKnown = new boolean[3];

    private Draw draw = new Draw(new VertexStore());
    private final Firebreak firebreak = new Firebreak();
    private final Runnable callShader = this::callShader;
    private int tileLeft;
    private int tileTop;

    private FragmentBatch(Worker worker) {
        this.worker = worker;
        lanes = new LaneUnit(worker);
    }

    /** Shades the runs, and returns a colour for each lane. */
    public int[] shade(Draw newDraw, Tile tile) {
        draw = newDraw;
        tileLeft = tile.left();
        tileTop = tile.top();
        weightsKnown = false;
        for (int i = 0; i < 3; i++) {
            known[i] = 0;
            builtInKnown[i] = false;
        }
        if (draw.discards) {
            discards.clear();
        }
        lanes.begin(count());
        firebreak.run(callShader);
        return color;
    }

    /** Returns an object id for each lane of the batch that was shaded last. */
    public int[] objectIds() {
        if (draw.idWords == 0) {
            Arrays.fill(objectIds, 0, count(), draw.objectId);
        } else {
            int[] groups = runs.groupWords;
            for (int at = 0; at < 2 * runs.groups; at += 2) {
                Arrays.fill(objectIds, groups[at], groups[at + 2], planes.words[groups[at + 1] + Planes.ID]);
            }
        }
        return objectIds;
    }

    private void callShader() {
        draw.fragmentShader.shade(this);
    }

    @Override
    public int count() {
        return runs.lanes();
    }

    @Override
    public Lanes lanes() {
        return lanes;
    }

    @Override
    public float[] varying(int varying) {
        return input(VALUE, varying);
    }

    @Override
    public float[] dx(int varying) {
        return input(DX, varying);
    }

    @Override
    public float[] dy(int varying) {
        return input(DY, varying);
    }

    @Override
    public float[] x() {
        return builtIn(X);
    }

    @Override
    public float[] y() {
        return builtIn(Y);
    }

    @Override
    public float[] facing() {
        return builtIn(FACING);
    }

    @Override
    public float[] pointCoordinate(int axis) {
        if (draw.corners > 1) {
            return Fragments.super.pointCoordinate(axis);
        }
        float[] centre = ofPoint(Limits.checkRange("an axis", axis, 0, 1));
        return lanes.add(lanes.div(lanes.sub(builtIn(axis), centre, centre), pointSize(), centre), 0.5f, centre);
    }

    @Override
    public float[] pointSize() {
        return draw.corners > 1 ? Fragments.super.pointSize() : ofPoint(Planes.POINT_SIZE);
    }

    /** Returns one of the words that follow a point's varyings. */
    private float[] ofPoint(int word) {
        float[] out = lanes.temp();
        worker.kernels(InterpolationKernels.TWINS).constant(runs, planes.words, draw.varyings + word, out);
        return out;
    }

    @Override
    public int[] color() {
        return color;
    }

    @Override
    public void discard(int lane) {
        if (!draw.discards) {
            throw new IllegalStateException(
                    "the shader discards, but its discards() is false: wrap it in FragmentShader.discarding");
        }
        discards.add(Objects.checkIndex(lane, count()));
    }

    @Override
    public void discardBelow(float[] values, float cutoff) {
        if (draw.discards && values.length >= Batch.CAPACITY) {
            worker.kernels(DiscardKernels.TWINS).markBelow(values, cutoff, discards.words, count());
        } else {
            Fragments.super.discardBelow(values, cutoff);
        }
    }

    private float[] input(int kind, int varying) {
        if (!isKnown(kind, draw.checkVarying(varying))) {
            if (draw.corners > 1) {
                interpolate(kind, varying);
            } else if (kind == VALUE) {
                worker.kernels(InterpolationKernels.TWINS)
                        .constant(runs, planes.words, varying, register(kind, varying));
            } else {
                lanes.fill(0, register(kind, varying));
            }
        }
        return varyings[kind][varying];
    }

    private void interpolate(int kind, int varying) {
        InterpolationKernels kernels = worker.kernels(InterpolationKernels.TWINS);
        if (!weightsKnown) {
            kernels.weights(runs, planes.words, weight1, weight2, inverseSum);
            weightsKnown = true;
        }
        int at = Planes.VARYINGS + 3 * varying;
        if (kind != VALUE) {
            // A shader may have changed the value that it already has, so that register stays.
            outputs[VALUE] = isKnown(VALUE, varying) ? lanes.temp() : register(VALUE, varying);
            outputs[DX] = register(DX, varying);
            outputs[DY] = register(DY, varying);
            kernels.differentiate(runs, planes.words, at, weight1, weight2, inverseSum, outputs);
        } else if (varying + 2 < draw.varyings && !isKnown(VALUE, varying + 1) && !isKnown(VALUE, varying + 2)) {
            for (int i = 0; i < 3; i++) {
                outputs[i] = register(VALUE, varying + i);
            }
            kernels.combineThree(runs, planes.words, at, weight1, weight2, outputs);
        } else {
            kernels.combine(runs, planes.words, at, weight1, weight2, register(VALUE, varying));
        }
    }

    private boolean isKnown(int kind, int varying) {
        return (known[kind] & (1L << varying)) != 0;
    }

    private float[] register(int kind, int varying) {
        known[kind] |= 1L << varying;
        varyings[kind][varying] = lanes.temp();
        return varyings[kind][varying];
    }

    private float[] builtIn(int which) {
        float[] out = builtIns[which];
        if (!builtInKnown[which]) {
            builtInKnown[which] = true;
            InterpolationKernels kernels = worker.kernels(InterpolationKernels.TWINS);
            switch (which) {
                case X -> kernels.coordinate(runs, PixelTables.X, tileLeft + 0.5f, out);
                case Y -> kernels.coordinate(runs, PixelTables.Y, tileTop + 0.5f, out);
                default -> facing(kernels, out);
            }
        }
        return out;
    }

    private void facing(InterpolationKernels kernels, float[] out) {
        if (draw.corners > 1) {
            kernels.constant(runs, planes.words, Planes.FACING, out);
        } else {
            lanes.fill(1, out);
        }
    }
}
