package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.rastrum.internal.ground.kernel.Batch;
import org.rastrum.internal.ground.kernel.Drill;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.triangle.lanes.LaneUnit;

/** The operations of a shader, against {@link Math}, within the errors that their documentation gives. */
class LanesTest {
    private final LaneUnit lanes = new LaneUnit(new Worker(KernelMode.SCALAR));

    private void check(
            BiFunction<float[], float[], float[]> actual,
            DoubleUnaryOperator expected,
            float min,
            float max,
            double error) {
        lanes.begin(Batch.CAPACITY);
        float[] inputs = Drill.floats(new Random(1), Batch.LENGTH, min, max);
        inputs[0] = min;
        inputs[1] = max;
        float[] results = actual.apply(inputs, lanes.temp());
        for (int i = 0; i < Batch.CAPACITY; i++) {
            assertThat((double) results[i])
                    .as("at %s", inputs[i])
                    .isCloseTo(expected.applyAsDouble(inputs[i]), within(error));
        }
    }

    @Test
    void curves() {
        check(lanes::sin, Math::sin, -50, 50, 1e-5);
        check(lanes::cos, Math::cos, -50, 50, 1e-5);
        check(lanes::exp2, x -> Math.pow(2, x), -4, 0, 1e-6);
        check(lanes::log2, x -> Math.log(x) / Math.log(2), 1e-9f, 5, 1e-5);
        check(lanes::log2, x -> -126, -5, 0, 0);
        check((a, out) -> lanes.pow(a, 5, out), x -> Math.pow(x, 5), 0, 1, 1e-5);
        check(lanes::sqrt, Math::sqrt, 0, 9, 2e-7);
        check(lanes::floor, Math::floor, -9, 9, 0);
        check(lanes::floor, Math::floor, -3e7f, 3e7f, 0);
    }

    @Test
    void srgb() {
        check(
                lanes::srgbToLinear,
                c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4),
                0,
                1,
                0.05 / 255);
        check(
                lanes::linearToSrgb,
                l -> l <= 0.0031308 ? l * 12.92 : 1.055 * Math.pow(l, 1 / 2.4) - 0.055,
                0,
                1,
                0.05 / 255);
    }

    @Test
    void everyByteSurvivesLinearLight() {
        lanes.begin(256);
        int[] colors = lanes.tempInts();
        for (int i = 0; i < 256; i++) {
            colors[i] = (i << 24) | ((255 - i) << 16) | (i << 8) | (i / 2);
        }
        float[][] channels = new float[4][];
        for (int c = 0; c < 4; c++) {
            float[] stored = lanes.unpack(colors, c, lanes.temp());
            channels[c] = lanes.linearToSrgb(lanes.srgbToLinear(stored, stored), stored);
        }
        assertThat(lanes.pack(channels[0], channels[1], channels[2], channels[3], lanes.tempInts()))
                .isEqualTo(colors);
    }

    @Test
    void arithmetic() {
        check((a, out) -> lanes.sub(1, a, out), x -> 1 - x, -2, 2, 2e-7);
        check(
                (a, out) -> lanes.div(lanes.mulAdd(a, a, a, out), lanes.constant(4), out),
                x -> (x * x + x) / 4,
                -2,
                2,
                3e-7);
        check((a, out) -> lanes.mix(lanes.constant(2), lanes.constant(6), a, out), x -> 2 + 4 * x, 0, 1, 1e-6);
        check(
                (a, out) -> lanes.min(lanes.abs(a, out), lanes.constant(1), out),
                x -> Math.min(Math.abs(x), 1),
                -2,
                2,
                0);
        check((a, out) -> lanes.max(a, lanes.constant(1), out), x -> Math.max(x, 1), -2, 2, 0);
        check((a, out) -> lanes.clamp(a, -1, 0.5f, out), x -> Math.max(-1, Math.min(x, 0.5)), -2, 2, 0);
        check(
                (a, out) -> {
                    float[] y = lanes.constant(3);
                    float[] z = lanes.constant(4);
                    lanes.normalize(lanes.copy(a, out), y, z);
                    return lanes.dot(out, y, z, lanes.constant(1), lanes.constant(0), lanes.constant(1), out);
                },
                x -> (x + 4) / Math.hypot(x, 5),
                -9,
                9,
                1e-6);
    }
}
