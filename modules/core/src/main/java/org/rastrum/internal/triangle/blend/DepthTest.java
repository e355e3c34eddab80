package org.rastrum.internal.triangle.blend;

import org.rastrum.state.Compare;

/** The depth test of one sample of each pixel, as a kernel takes it. */
public final class DepthTest {
    Comparison comparison = Comparison.of(Compare.LESS);

    /** The columns in which passing writes depth: all or none. */
    long writes;

    int[] stored = new int[0];
    int sample;
}
