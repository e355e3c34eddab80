package org.rastrum.internal.triangle.vertex;

import static org.rastrum.internal.ground.kernel.Bits.ONE_BITS;
import static org.rastrum.internal.triangle.data.VertexStore.INVALID;

import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.triangle.data.VertexStore;

/** {@link VertexKernels}, one vertex at a time. */
class ScalarVertexKernels implements VertexKernels {
    @Override
    public void validate(float[] x, float[] y, float[] z, float[] w, int[] outcode, int n) {
        for (int i = 0; i < n; i++) {
            // Zero times a number is zero, unless the number is NaN or infinite.
            boolean finite = x[i] * 0f + y[i] * 0f + z[i] * 0f + w[i] * 0f == 0;
            outcode[i] = !finite ? INVALID : w[i] < MIN_W ? BEHIND : 0;
        }
    }

    @Override
    public void classify(float[] c, float[] w, float limit, int bit, int[] outcode, int n) {
        for (int i = 0; i < n; i++) {
            float edge = w[i] * limit;
            outcode[i] |= (c[i] < -edge ? bit : 0) | (edge < c[i] ? 2 * bit : 0);
        }
    }

    @Override
    public void divide(float[] z, float[] w, float[] inverseW, int[] depth, int n) {
        for (int i = 0; i < n; i++) {
            inverseW[i] = 1 / w[i];
            depth[i] = Math.min(Math.max(Bits.of(z[i] * inverseW[i] * 0.5f + 0.5f), 0), ONE_BITS);
        }
    }

    @Override
    public void snap(float[] c, float[] inverseW, float scale, int centre, int[] out, int[] codes, int shift, int n) {
        for (int i = 0; i < n; i++) {
            float exact = c[i] * inverseW[i] * scale;
            float rest = exact - (exact + Bits.ROUNDER - Bits.ROUNDER);
            out[i] = Bits.round(exact) + centre;
            codes[i] |= (Bits.round(rest * VertexStore.REST_SCALE) & ((1 << VertexStore.REST_BITS) - 1)) << shift;
        }
    }
}
