package org.rastrum.internal.triangle.lanes;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/** The everyday operations of {@link org.rastrum.shader.Lanes}, which says what each computes, on {@code n} lanes. */
public interface ArithmeticKernels {
    Twins<ArithmeticKernels> TWINS =
            new Twins<>(ArithmeticKernels.class, new ScalarArithmeticKernels(), ArithmeticKernels::drills);

    void add(float[] a, float[] b, float[] out, int n);

    void mul(float[] a, float[] b, float[] out, int n);

    void div(float[] a, float[] b, float[] out, int n);

    void mulAdd(float[] a, float[] b, float[] c, float[] out, int n);

    void scaleAdd(float[] a, float scale, float[] c, float[] out, int n);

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
                Drill.of("add", (k, n) -> k.add(a, b, out, n), out),
                Drill.of("mul", (k, n) -> k.mul(a, b, out, n), out),
                Drill.of("div", (k, n) -> k.div(a, b, out, n), out),
                Drill.of("mulAdd", (k, n) -> k.mulAdd(a, b, c, out, n), out),
                Drill.of("scaleAdd", (k, n) -> k.scaleAdd(a, b[0], c, out, n), out),
                Drill.of("mix", (k, n) -> k.mix(a, b, c, out, n), out),
                Drill.of("select", (k, n) -> k.select(a, b, c, a, out, n), out),
                Drill.of("clamp", (k, n) -> k.clamp(a, -1, c[0], out, n), out),
                Drill.of("abs", (k, n) -> k.abs(a, out, n), out),
                Drill.of("sqrt", (k, n) -> k.sqrt(c, out, n), out),
                Drill.of("dot", (k, n) -> k.dot(a, b, c, b, c, a, out, n), out));
    }
}
