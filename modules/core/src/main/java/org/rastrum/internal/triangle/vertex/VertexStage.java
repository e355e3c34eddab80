package org.rastrum.internal.triangle.vertex;

import static org.rastrum.internal.triangle.data.VertexStore.CODES;
import static org.rastrum.internal.triangle.data.VertexStore.VARYINGS;
import static org.rastrum.internal.triangle.data.VertexStore.W;
import static org.rastrum.internal.triangle.data.VertexStore.X;
import static org.rastrum.internal.triangle.data.VertexStore.Y;
import static org.rastrum.internal.triangle.data.VertexStore.Z;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;
import org.rastrum.internal.triangle.data.Viewport;

/** The first stage: shades a batch of vertices, finds which need clipping, projects the rest, and stores them. */
public final class VertexStage {
    public static final Scratch<VertexStage> SCRATCH = new Scratch<>(VertexStage.class, VertexStage::new);

    /** Half a pixel inside the clipper's planes, so that rounding never puts an unclipped vertex outside them. */
    private static final float UNCLIPPED_REACH = Subpixel.GUARD_BAND - Subpixel.HALF;

    private final Worker worker;
    private final VertexBatch batch;
    private final int[] codes = new int[Batch.LENGTH];
    private final int[] screenX = new int[Batch.LENGTH];
    private final int[] screenY = new int[Batch.LENGTH];
    private final int[] depth = new int[Batch.LENGTH];
    private final float[] inverseW = new float[Batch.LENGTH];

    private VertexStage(Worker worker) {
        this.worker = worker;
        batch = new VertexBatch(worker);
    }

    /** Returns the number of batches in a draw. */
    public static int batches(Draw draw) {
        return draw.instances * batchesPerInstance(draw);
    }

    private static int batchesPerInstance(Draw draw) {
        return (draw.geometry.vertexCount + Batch.CAPACITY - 1) / Batch.CAPACITY;
    }

    public void run(Draw draw, int batchNumber) {
        int instance = batchNumber / batchesPerInstance(draw);
        int first = batchNumber % batchesPerInstance(draw) * Batch.CAPACITY;
        int count = Math.min(Batch.CAPACITY, draw.geometry.vertexCount - first);
        batch.shade(draw, draw.firstInstance + instance, first, count);
        project(draw.viewport, count);

        int[] words = draw.store.words();
        int stride = draw.stride();
        int offset = draw.offsetOfInstance(instance) + first * stride;
        storePositions(words, offset, stride, count);
        for (int varying = 0; varying < draw.varyings; varying++) {
            storeVarying(batch.varying(varying), words, offset + VARYINGS + varying, stride, count);
        }
    }

    private void project(Viewport viewport, int count) {
        VertexKernels kernels = worker.kernels(VertexKernels.TWINS);
        float[] x = batch.position(X);
        float[] y = batch.position(Y);
        float[] z = batch.position(Z);
        float[] w = batch.position(W);
        kernels.validate(x, y, z, w, codes, count);
        kernels.classify(x, w, UNCLIPPED_REACH / viewport.scaleX(), 1, codes, count);
        kernels.classify(y, w, UNCLIPPED_REACH / -viewport.scaleY(), 1 << 2, codes, count);
        kernels.classify(z, w, 1, 1 << 4, codes, count);
        kernels.divide(z, w, inverseW, depth, count);
        kernels.snap(
                x, inverseW, viewport.scaleX(), viewport.centreX(), screenX, codes, VertexStore.restShift(X), count);
        kernels.snap(
                y, inverseW, viewport.scaleY(), viewport.centreY(), screenY, codes, VertexStore.restShift(Y), count);
    }

    private void storePositions(int[] words, int offset, int stride, int count) {
        for (int i = 0, vertex = offset; i < count; i++, vertex += stride) {
            words[vertex + CODES] = codes[i];
            if ((codes[i] & VertexStore.OUTCODE_MASK) == 0) {
                words[vertex + X] = screenX[i];
                words[vertex + Y] = screenY[i];
                words[vertex + Z] = depth[i];
                words[vertex + W] = Bits.of(inverseW[i]);
            } else {
                for (int component = X; component <= W; component++) {
                    words[vertex + component] = Bits.of(batch.position(component)[i]);
                }
            }
        }
    }

    private static void storeVarying(float[] values, int[] words, int offset, int stride, int count) {
        for (int i = 0; i < count; i++) {
            words[offset + i * stride] = Bits.of(values[i]);
        }
    }
}
