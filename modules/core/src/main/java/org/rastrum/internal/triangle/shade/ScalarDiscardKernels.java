package org.rastrum.internal.triangle.shade;

/** {@link DiscardKernels}, one fragment at a time. */
class ScalarDiscardKernels implements DiscardKernels {
    @Override
    public void markBelow(float[] values, float cutoff, long[] words, int n) {
        for (int i = 0; i < n; i++) {
            words[i >> 6] |= values[i] < cutoff ? 1L << i : 0;
        }
    }
}
