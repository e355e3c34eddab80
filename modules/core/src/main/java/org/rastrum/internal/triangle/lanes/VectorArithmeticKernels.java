package org.rastrum.internal.triangle.lanes;

import static jdk.incubator.vector.VectorOperators.GT;
import static org.rastrum.internal.ground.kernel.VectorShape.FLOATS;
import static org.rastrum.internal.ground.kernel.VectorShape.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** {@link ArithmeticKernels} on the Vector API. */
public class VectorArithmeticKernels implements ArithmeticKernels {
    @Override
    public void add(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector.fromArray(FLOATS, a, i)
                    .add(FloatVector.fromArray(FLOATS, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void mul(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector.fromArray(FLOATS, a, i)
                    .mul(FloatVector.fromArray(FLOATS, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void div(float[] a, float[] b, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector.fromArray(FLOATS, a, i)
                    .div(FloatVector.fromArray(FLOATS, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void mulAdd(float[] a, float[] b, float[] c, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector product = FloatVector.fromArray(FLOATS, a, i).mul(FloatVector.fromArray(FLOATS, b, i));
            product.add(FloatVector.fromArray(FLOATS, c, i)).intoArray(out, i);
        }
    }

    @Override
    public void scaleAdd(float[] a, float scale, float[] c, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector product = FloatVector.fromArray(FLOATS, a, i).mul(scale);
            product.add(FloatVector.fromArray(FLOATS, c, i)).intoArray(out, i);
        }
    }

    @Override
    public void mix(float[] a, float[] b, float[] t, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector from = FloatVector.fromArray(FLOATS, a, i);
            FloatVector span = FloatVector.fromArray(FLOATS, b, i).sub(from);
            span.mul(FloatVector.fromArray(FLOATS, t, i)).add(from).intoArray(out, i);
        }
    }

    @Override
    public void select(float[] a, float[] b, float[] ifLess, float[] otherwise, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            VectorMask<Float> less = FloatVector.fromArray(FLOATS, a, i).lt(FloatVector.fromArray(FLOATS, b, i));
            FloatVector chosen = FloatVector.fromArray(FLOATS, ifLess, i);
            FloatVector.fromArray(FLOATS, otherwise, i).blend(chosen, less).intoArray(out, i);
        }
    }

    @Override
    public void clamp(float[] a, float min, float max, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector value = FloatVector.fromArray(FLOATS, a, i);
            value = FloatVector.broadcast(FLOATS, min).blend(value, value.compare(GT, min));
            FloatVector.broadcast(FLOATS, max).blend(value, value.lt(max)).intoArray(out, i);
        }
    }

    @Override
    public void abs(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector.fromArray(FLOATS, a, i).abs().intoArray(out, i);
        }
    }

    @Override
    public void sqrt(float[] a, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector.fromArray(FLOATS, a, i).sqrt().intoArray(out, i);
        }
    }

    @Override
    public void dot(float[] ax, float[] ay, float[] az, float[] bx, float[] by, float[] bz, float[] out, int n) {
        for (int i = 0; i < n; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, ax, i).mul(FloatVector.fromArray(FLOATS, bx, i));
            FloatVector y = FloatVector.fromArray(FLOATS, ay, i).mul(FloatVector.fromArray(FLOATS, by, i));
            FloatVector z = FloatVector.fromArray(FLOATS, az, i).mul(FloatVector.fromArray(FLOATS, bz, i));
            x.add(y).add(z).intoArray(out, i);
        }
    }
}
