package org.rastrum.internal.triangle.blend;

import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.state.Blend;
import org.rastrum.state.BlendEquation;

/** Blends the lanes of a batch of shaded colours with the stored ones. */
public final class Blender {
    private final Worker worker;
    private final BlendKernels.Operands operands = new BlendKernels.Operands();
    private final Factor ofSource = new Factor();
    private final Factor ofDestination = new Factor();
    private final int[] result = new int[Batch.LENGTH];

    public Blender(Worker worker) {
        this.worker = worker;
    }

    public void setFactors(Blend blend) {
        ofSource.set(blend.colorSource(), blend.alphaSource(), blend.constant());
        ofDestination.set(blend.colorDestination(), blend.alphaDestination(), blend.constant());
    }

    /** Returns the array to put the stored colours in. */
    public int[] destination() {
        return operands.destination;
    }

    /** Returns the blended colours of lanes {@code from..to-1}, with one equation in all channels. */
    public int[] blend(BlendEquation equation, int[] source, int from, int to) {
        BlendKernels kernels = worker.kernels(BlendKernels.TWINS);
        int[] destination = operands.destination;
        int[] sourceFactor = operands.sourceFactor;
        int[] destinationFactor = operands.destinationFactor;
        operands.source = source;
        if (equation != BlendEquation.MIN && equation != BlendEquation.MAX) {
            findFactors(kernels, from, to);
        }
        switch (equation) {
            case ADD -> kernels.add(source, sourceFactor, destination, destinationFactor, result, from, to);
            case SUBTRACT -> kernels.subtract(source, sourceFactor, destination, destinationFactor, result, from, to);
            case REVERSE_SUBTRACT ->
                kernels.subtract(destination, destinationFactor, source, sourceFactor, result, from, to);
            case MIN -> kernels.pick(source, destination, 0, result, from, to);
            case MAX -> kernels.pick(source, destination, -1, result, from, to);
        }
        return result;
    }

    private void findFactors(BlendKernels kernels, int from, int to) {
        if (ofSource.isOfSourceAlpha() && ofDestination.isOfSourceAlpha()) {
            kernels.alphaFactors(operands, ofSource, ofDestination, from, to);
        } else {
            kernels.factors(operands, ofSource, ofDestination, from, to);
        }
    }

    /** Returns the stored colours moved towards {@code colors} by a filter's weights. */
    int[] cover(int[] colors, int[] weights, int from, int to) {
        worker.kernels(BlendKernels.TWINS).cover(colors, operands.destination, weights, result, from, to);
        return result;
    }
}
