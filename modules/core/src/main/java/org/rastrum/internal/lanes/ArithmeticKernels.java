package org.rastrum.internal.lanes;

import static org.rastrum.internal.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.kernel.Drill;
import org.rastrum.internal.kernel.Twins;

/** The everyday operations of {@link org.rastrum.shader.Lanes}, which says what each computes, on {@code n} lanes. */
public interface ArithmeticKernels {
    Twins<ArithmeticKernels> TWINS =
            new Twins<>(ArithmeticKernels.class, new ScalarArithmeticKernels(), ArithmeticKernels::drills);

    void add(float[] a, float[] b, float[] out, int n);

    void mul(float[] a, float[] b, float[] out, int n);

    void div(float[] a, float[] b, float[] out, int n);

    void mulAdd(float[] a, float[] b, float[] c, float[] out, int n);

    void scaleAdd(float[] a, float scale, float[] c, float[] out, int n);

    void scaleOffset(float[] a, float scale, float offset, float[] out, int n);

    void mix(float[] a, float[] b, float[] t, float[] out, int n);

    void select(float[] a, float[] b, float[] ifLess, float[] otherwise, float[] out, int n);

    void clamp(float[] a, float min, float max, float[] out, int n);

    void abs(float[] a, float[] out, int n);

    void sqrt(float[] a, float[] out, int n);

    void dot(float[] ax, float[] ay, float[] az, float[] bx, float[] by, float[] bz, float[] out, int n);

    private static List<Drill<ArithmeticKernels>> drills(Random random) {
        float[] a = Drill.floats(random, LENGTH, -2, 2);
        float[] b = Drill.floats(random, LENGTH, -2, 2);
        float[] c = Drill.floats(random, LENGTH, 0, 2);
        float[] out = new float[LENGTH];
        return List.of(
                Drill.of("add", k -> k.add(a, b, out, LENGTH), out),
                Drill.of("mul", k -> k.mul(a, b, out, LENGTH), out),
                Drill.of("div", k -> k.div(a, b, out, LENGTH), out),
                Drill.of("mulAdd", k -> k.mulAdd(a, b, c, out, LENGTH), out),
                Drill.of("scaleAdd", k -> k.scaleAdd(a, b[0], c, out, LENGTH), out),
                Drill.of("scaleOffset", k -> k.scaleOffset(a, b[0], c[0], out, LENGTH), out),
                Drill.of("mix", k -> k.mix(a, b, c, out, LENGTH), out),
                Drill.of("select", k -> k.select(a, b, c, a, out, LENGTH), out),
                Drill.of("clamp", k -> k.clamp(a, -1, c[0], out, LENGTH), out),
                Drill.of("abs", k -> k.abs(a, out, LENGTH), out),
                Drill.of("sqrt", k -> k.sqrt(c, out, LENGTH), out),
                Drill.of("dot", k -> k.dot(a, b, c, b, c, a, out, LENGTH), out));
    }
}
