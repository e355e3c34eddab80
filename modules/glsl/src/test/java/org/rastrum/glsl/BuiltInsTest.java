package org.rastrum.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastrum.glsl.internal.run.Tier;

/** Each built-in function against double precision, on every tier. */
class BuiltInsTest {
    private static final int COUNT = Runs.SIDE * Runs.SIDE;

    static Stream<Arguments> curves() {
        return Stream.of(
                of("sin(x)", -7, 7, 4e-7, (x, y) -> Math.sin(x)),
                of("cos(x)", -7, 7, 4e-7, (x, y) -> Math.cos(x)),
                of("sin(x)", -50_000, 50_000, 2e-6, (x, y) -> Math.sin(x)),
                of("cos(x)", -50_000, 50_000, 2e-6, (x, y) -> Math.cos(x)),
                of("tan(x)", -1.5, 1.5, 2e-6, (x, y) -> Math.tan(x)),
                of("asin(x)", -1, 1, 1e-6, (x, y) -> Math.asin(x)),
                of("acos(x)", -1, 1, 1e-6, (x, y) -> Math.acos(x)),
                of("atan(x)", -40, 40, 1e-6, (x, y) -> Math.atan(x)),
                of("atan(x, y)", -9, 9, 1e-6, Math::atan2),
                of("sinh(x)", -9, 9, 2e-6, (x, y) -> Math.sinh(x)),
                of("cosh(x)", -9, 9, 2e-6, (x, y) -> Math.cosh(x)),
                of("tanh(x)", -100, 100, 1e-6, (x, y) -> Math.tanh(x)),
                of("asinh(x)", -90, 90, 1e-6, (x, y) -> Math.log(x + Math.sqrt(x * x + 1))),
                of("acosh(x)", 1.01, 90, 2e-6, (x, y) -> Math.log(x + Math.sqrt(x * x - 1))),
                of("atanh(x)", -0.99, 0.99, 2e-6, (x, y) -> Math.log((1 + x) / (1 - x)) / 2),
                of("exp(x)", -80, 80, 1e-5, (x, y) -> Math.exp(x)),
                of("exp2(x)", -120, 120, 5e-7, (x, y) -> Math.pow(2, x)),
                of("log(x)", 1e-3, 1e6, 5e-7, (x, y) -> Math.log(x)),
                of("log2(x)", 1e-3, 4, 5e-7, (x, y) -> Math.log(x) / Math.log(2)),
                of("pow(x, y)", 0.01, 8, 4e-6, Math::pow),
                of("pow(x, 40.0)", 0, 1.2, 4e-6, (x, y) -> Math.pow(x, 40)),
                of("sqrt(x)", 0, 1e9, 2e-7, (x, y) -> Math.sqrt(x)),
                of("inversesqrt(x)", 1e-4, 9, 2e-7, (x, y) -> 1 / Math.sqrt(x)));
    }

    static Stream<Arguments> others() {
        return Stream.of(
                of("radians(x) + degrees(y)", 0, 400, 3e-7, (x, y) -> Math.toRadians(x) + Math.toDegrees(y)),
                of("abs(x) * sign(y)", -9, 9, 0, (x, y) -> Math.abs(x) * Math.signum(y)),
                of("floor(x)", -9, 9, 0, (x, y) -> Math.floor(x)),
                of("floor(x)", -3e7, 3e7, 0, (x, y) -> Math.floor(x)),
                of("ceil(x)", -9, 9, 0, (x, y) -> Math.ceil(x)),
                of("trunc(x)", -9, 9, 0, (x, y) -> (long) x),
                of("round(x) + roundEven(y)", -6e6, 6e6, 0, (x, y) -> Math.rint(x) + Math.rint(y)),
                of("fract(x)", -5e4, 5e4, 1e-7, (x, y) -> x - Math.floor(x)),
                of("mod(x, 2.5)", -9, 9, 1e-6, (x, y) -> x - 2.5 * Math.floor(x / 2.5)),
                of("modf(x, y) - y", -9, 9, 1e-7, (x, y) -> x - 2 * (long) x),
                of("min(x, y) - max(x, 1.0)", -9, 9, 1e-7, (x, y) -> Math.min(x, y) - Math.max(x, 1)),
                of("clamp(x, -2.0, 3.0) * step(x, y)", -9, 9, 0, (x, y) -> y < x ? 0 : Math.max(-2, Math.min(3, x))),
                of("mix(x, 3.0, y)", 0, 1, 3e-7, (x, y) -> x + (3 - x) * y),
                of("smoothstep(0.0, 2.0, x)", 0, 2, 3e-7, (x, y) -> x * x / 4 * (3 - x)),
                of("length(vec2(x, y))", -9, 9, 3e-7, Math::hypot),
                of("distance(vec2(x, y), vec2(1, 2))", -9, 9, 3e-7, (x, y) -> Math.hypot(x - 1, y - 2)),
                of("normalize(vec2(x, y)).y", -9, 9, 3e-7, (x, y) -> y / Math.hypot(x, y)),
                of("dot(cross(vec3(x, y, 1), vec3(2, 3, 5)), vec3(1, 0, 1))", -1, 1, 1e-6, (x, y) -> 3 * x + 3 * y - 3),
                of("reflect(vec2(x, y), vec2(0.6, 0.8)).x", -1, 1, 4e-7, (x, y) -> x - 1.2 * (0.6 * x + 0.8 * y)),
                of(
                        "refract(vec2(x, -sqrt(1.0 - x * x)), vec2(0, 1), 0.5).y",
                        -1,
                        1,
                        4e-7,
                        (x, y) -> -Math.sqrt(1 - x * x / 4)),
                of("faceforward(2.0, x, y)", -1, 1, 0, (x, y) -> x * y < 0 ? 2 : -2),
                of("determinant(mat3(x, 1, 0, 2, y, 1, 0, 3, 1))", -1, 1, 1e-6, (x, y) -> x * (y - 3) - 2),
                of("inverse(mat2(x, 1, 2, y))[0][1]", 2, 9, 4e-7, (x, y) -> -1 / (x * y - 2)),
                of(
                        "(inverse(mat4(x) + mat4(mat2(0, y, 1, 0))) * vec4(1)).x",
                        2,
                        3,
                        2e-6,
                        (x, y) -> (x - 1) / (x * x - y)),
                of("transpose(outerProduct(vec2(x, 2), vec3(3, y, 5)))[0][1]", -9, 9, 1e-7, (x, y) -> x * y),
                of("matrixCompMult(mat2(x), mat2(y))[1][1]", -9, 9, 1e-7, (x, y) -> x * y),
                of("unpackHalf2x16(packHalf2x16(vec2(x, y))).y", -6e4, 6e4, 0x1p-11, (x, y) -> y),
                of("unpackUnorm2x16(packUnorm2x16(vec2(x, y))).y", 0, 1, 8e-6, (x, y) -> y),
                of("unpackSnorm2x16(packSnorm2x16(vec2(x, y))).x", -1, 1, 16e-6, (x, y) -> x),
                of(
                        "float(any(lessThan(vec2(x, y), vec2(0))) != all(not(isnan(vec2(x)))))",
                        -1,
                        1,
                        0,
                        (x, y) -> x < 0 || y < 0 ? 0 : 1));
    }

    private static Arguments of(String call, double low, double high, double error, DoubleBinaryOperator exact) {
        return Arguments.of(call, low, high, error, exact);
    }

    /** The error is relative for results above 1, and absolute below. */
    @ParameterizedTest(name = "{0} from {1} to {2}")
    @MethodSource({"curves", "others"})
    void isCloseAndTheSameOnEveryTier(String call, double low, double high, double error, DoubleBinaryOperator exact) {
        Random random = new Random(1);
        float[] data = new float[2 * COUNT];
        for (int i = 0; i < data.length; i++) {
            data[i] = (float) (low + (high - low) * random.nextDouble());
        }
        Runs runs = new Runs("int result(int i) { float x = data[2 * i], y = data[2 * i + 1]; return floatBitsToInt("
                + call + "); }");
        int[] bits = runs.on(Tier.SCALAR, data);
        for (int i = 0; i < COUNT; i++) {
            double wanted = exact.applyAsDouble(data[2 * i], data[2 * i + 1]);
            assertThat((double) Float.intBitsToFloat(bits[i]))
                    .as("at %s, %s", data[2 * i], data[2 * i + 1])
                    .isCloseTo(wanted, within(error * Math.max(1, Math.abs(wanted))));
        }
        Runs.TIERS.forEach(
                tier -> assertThat(runs.on(tier, data)).as("%s", tier).isEqualTo(bits));
    }
}
