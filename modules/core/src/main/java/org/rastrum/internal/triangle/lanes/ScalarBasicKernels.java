package org.rastrum.internal.triangle.lanes;

import org.rastrum.internal.ground.kernel.Bits;

/** {@link BasicKernels}, one lane at a time. */
class ScalarBasicKernels implements BasicKernels {
    @Override
    public void scaleOffset(float[] a, float scale, float offset, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * scale + offset;
        }
    }

    @Override
    public void affine(float[] x, float[] y, float[] z, float a, float b, float c, float d, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] * a + y[i] * b + z[i] * c + d;
        }
    }

    @Override
    public void normalize(float[] x, float[] y, float[] z, int n) {
        for (int i = 0; i < n; i++) {
            float scale = 1 / (float) Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + TINY);
            x[i] *= scale;
            y[i] *= scale;
            z[i] *= scale;
        }
    }

    @Override
    public void pack(float[] red, float[] green, float[] blue, float[] alpha, int[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (level(alpha[i]) << 24) | (level(red[i]) << 16) | (level(green[i]) << 8) | level(blue[i]);
        }
    }

    private static int level(float channel) {
        return Bits.round(Bits.clamp(channel, 0, 1) * 255f);
    }

    @Override
    public void unpackChannel(int[] argb, int shift, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = ((argb[i] >>> shift) & 255) * (1f / 255);
        }
    }
}
