package org.rastrum.internal.triangle.blend;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.state.Blend;
import org.rastrum.state.BlendEquation;

/** Blends a batch of shaded colours with the stored ones, then applies coverage and the colour mask. */
public final class Blender {
    private final Worker worker;
    private final BlendKernels.Operands operands =
            new BlendKernels.Operands(new int[0], new int[Batch.LENGTH], new int[Batch.LENGTH], new int[Batch.LENGTH]);
    private final Factor factor = new Factor();
    private final int[] result = new int[Batch.LENGTH];

    public Blender(Worker worker) {
        this.worker = worker;
    }

    /** Returns the array to put the stored colours in before {@link #blend}. */
    public int[] destination() {
        return operands.destination;
    }

    /** Returns the colours to store. */
    public int[] blend(Blend blend, int[] source, int[] coverage, int colorMask, int count) {
        BlendKernels kernels = worker.kernels(BlendKernels.TWINS);
        int[] blended = source;
        if (!blend.equals(Blend.REPLACE)) {
            operands.source = source;
            factor.set(blend.colorSource(), blend.alphaSource(), blend.constant());
            kernels.factors(source, operands.destination, factor, operands.sourceFactor, count);
            factor.set(blend.colorDestination(), blend.alphaDestination(), blend.constant());
            kernels.factors(source, operands.destination, factor, operands.destinationFactor, count);
            for (int shift = 24; shift >= 0; shift -= 8) {
                blendChannel(kernels, shift == 24 ? blend.alphaEquation() : blend.colorEquation(), shift, count);
            }
            blended = result;
        }
        kernels.cover(blended, operands.destination, coverage, colorMask, result, count);
        return result;
    }

    private void blendChannel(BlendKernels kernels, BlendEquation equation, int shift, int count) {
        switch (equation) {
            case ADD -> kernels.weighChannel(operands, shift, 1, 1, result, count);
            case SUBTRACT -> kernels.weighChannel(operands, shift, 1, -1, result, count);
            case REVERSE_SUBTRACT -> kernels.weighChannel(operands, shift, -1, 1, result, count);
            case MIN -> kernels.pickChannel(operands, shift, 1, result, count);
            case MAX -> kernels.pickChannel(operands, shift, -1, result, count);
        }
    }
}
