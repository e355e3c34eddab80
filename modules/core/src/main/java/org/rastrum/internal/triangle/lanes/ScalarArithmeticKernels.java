package org.rastrum.internal.triangle.lanes;

import org.rastrum.internal.ground.kernel.Bits;

/** {@link ArithmeticKernels}, one lane at a time. */
class ScalarArithmeticKernels implements ArithmeticKernels {
    @Override
    public void add(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    @Override
    public void mul(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    @Override
    public void div(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    @Override
    public void mulAdd(float[] a, float[] b, float[] c, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i] + c[i];
        }
    }

    @Override
    public void scaleAdd(float[] a, float scale, float[] c, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * scale + c[i];
        }
    }

    @Override
    public void mix(float[] a, float[] b, float[] t, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (b[i] - a[i]) * t[i] + a[i];
        }
    }

    @Override
    public void select(float[] a, float[] b, float[] ifLess, float[] otherwise, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] < b[i] ? ifLess[i] : otherwise[i];
        }
    }

    @Override
    public void clamp(float[] a, float min, float max, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Bits.clamp(a[i], min, max);
        }
    }

    @Override
    public void abs(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    @Override
    public void sqrt(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (float) Math.sqrt(a[i]);
        }
    }

    @Override
    public void dot(float[] ax, float[] ay, float[] az, float[] bx, float[] by, float[] bz, float[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = ax[i] * bx[i] + ay[i] * by[i] + az[i] * bz[i];
        }
    }
}
