package org.rastrum.internal.triangle.lanes;

import static org.rastrum.internal.ground.kernel.Drill.LENGTH;

import java.util.List;
import java.util.Random;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.Twins;

/**
 * The curved functions of {@link org.rastrum.shader.Lanes}. Each is a polynomial, fitted by least squares at Chebyshev
 * nodes, because the JDK's own functions differ between machines and between their scalar and vector forms.
 */
public interface FunctionKernels {
    Twins<FunctionKernels> TWINS =
            new Twins<>(FunctionKernels.class, new ScalarFunctionKernels(), FunctionKernels::drills);

    void floor(float[] a, float[] out, int n);

    void exp2(float[] a, float[] out, int n);

    void log2(float[] a, float[] out, int n);

    void sin(float[] a, float[] out, int n);

    void srgbToLinear(float[] a, float[] out, int n);

    void linearToSrgb(float[] a, float[] out, int n);

    private static List<Drill<FunctionKernels>> drills(Random random) {
        float[] wide = Drill.floats(random, LENGTH, -150, 150);
        float[] unit = Drill.floats(random, LENGTH, -0.1f, 1.1f);
        float[] out = new float[LENGTH];
        return List.of(
                Drill.of("floor", (k, n) -> k.floor(wide, out, n), out),
                Drill.of("exp2", (k, n) -> k.exp2(wide, out, n), out),
                Drill.of("log2", (k, n) -> k.log2(wide, out, n), out),
                Drill.of("sin", (k, n) -> k.sin(wide, out, n), out),
                Drill.of("srgbToLinear", (k, n) -> k.srgbToLinear(unit, out, n), out),
                Drill.of("linearToSrgb", (k, n) -> k.linearToSrgb(unit, out, n), out));
    }
}
