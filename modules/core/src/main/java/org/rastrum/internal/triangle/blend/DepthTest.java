package org.rastrum.internal.triangle.blend;

import java.util.Arrays;
import org.rastrum.internal.triangle.raster.Spans;
import org.rastrum.state.Compare;

/** The depth test of one sample of each pixel, as a kernel takes it. */
public final class DepthTest {
    static final long[] NO_COLUMNS = new long[Spans.CAPACITY];
    static final long[] ALL_COLUMNS = new long[Spans.CAPACITY];

    static {
        Arrays.fill(ALL_COLUMNS, -1);
    }

    /** For each span, the columns in which passing writes depth. */
    long[] writes = NO_COLUMNS;

    Comparison comparison = Comparison.of(Compare.LESS);
    int[] stored = new int[0];
    int sample;
}
