package org.rastrum.internal.triangle.fragment;

/** {@link VisibilityKernels}, one sample at a time. */
class ScalarVisibilityKernels extends RunLister implements VisibilityKernels {
    @Override
    public void summarize(int[] visible, int from, int to, int[] out) {
        for (int group = from; group < to; group += 16) {
            int bits = 0;
            for (int i = 0; i < 16; i++) {
                // Ids are never negative, so negating one sets the sign bit unless it is zero.
                int id = visible[group + i];
                bits |= ((-id >>> 31) << i) | ((-(id ^ visible[group + i + 1]) >>> 31) << (16 + i));
            }
            out[(group - from) >> 4] = bits;
        }
    }

    @Override
    public void share(int[] visible, int[] color, int from, int to, int distance) {
        for (int i = from; i < to; i++) {
            if (visible[i] != 0 && visible[i + distance] == visible[i]) {
                color[i + distance] = color[i];
                visible[i + distance] = 0;
            }
        }
    }
}
