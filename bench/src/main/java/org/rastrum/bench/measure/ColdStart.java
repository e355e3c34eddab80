package org.rastrum.bench.measure;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.Kernels;
import org.rastrum.Renderer;
import org.rastrum.bench.workload.Workload;
import org.rastrum.internal.ground.kernel.WarmUp;

/**
 * The first frames of a JVM. All but the first figure are NaN if the kernels do not change over.
 *
 * @param firstMillis the time to make a renderer and draw one frame
 * @param changeOverSeconds the time from then until the vector kernels run
 * @param typicalMillis the median frame while they are drilled
 * @param worstMillis the longest frame from the start of the drills to a second after the change-over
 */
public record ColdStart(double firstMillis, double changeOverSeconds, double typicalMillis, double worstMillis) {
    static ColdStart measure(Trial trial, Workload workload) {
        long start = System.nanoTime();
        try (Renderer renderer = trial.newRenderer()) {
            workload.draw(renderer);
            long drawn = System.nanoTime();
            double firstMillis = (drawn - start) / 1e6;

            List<Double> frames = new ArrayList<>();
            Warming.Patience patience = new Warming.Patience();
            while (trial.kernels() == Kernels.AUTO && renderer.activeKernels() != Kernels.VECTOR && patience.lasts()) {
                boolean drilling = WarmUp.isUnderWay();
                double millis = time(workload, renderer);
                if (drilling) {
                    frames.add(millis);
                }
            }
            if (renderer.activeKernels() != Kernels.VECTOR || frames.isEmpty()) {
                return new ColdStart(firstMillis, Double.NaN, Double.NaN, Double.NaN);
            }

            long changed = System.nanoTime();
            Spread during = Spread.of(frames, Double::doubleValue);
            double worst = during.max();
            while (System.nanoTime() - changed < 1_000_000_000) {
                worst = Math.max(worst, time(workload, renderer));
            }
            return new ColdStart(firstMillis, (changed - drawn) / 1e9, during.median(), worst);
        }
    }

    static ColdStart fromNumbers(double[] numbers) {
        return new ColdStart(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    double[] toNumbers() {
        return new double[] {firstMillis, changeOverSeconds, typicalMillis, worstMillis};
    }

    private static double time(Workload workload, Renderer renderer) {
        long start = System.nanoTime();
        workload.draw(renderer);
        return (System.nanoTime() - start) / 1e6;
    }
}
