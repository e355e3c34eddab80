package org.rastrum.samples.lab;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.shape.Path;

/** Four ways to draw the cubic Bezier curve of four points. */
final class Curves {
    static final Page PAGE = new Page(
            "Curves",
            List.of(2, 23, 4, 1, 22, 25, 24, 3),
            Curves::path,
            List.of(
                    Method.textbook("20 samples of t", "too few: gaps", p -> samples(p, 20)),
                    Method.textbook("200 samples of t", "too many: thick and slow", p -> samples(p, 200)),
                    Method.textbook("Step by the slope", "one pixel along the major axis", Curves::bySlope),
                    new Method(
                            "Flatten",
                            "Bresenham along short chords",
                            (canvas, p) -> {
                                canvas.translate(0.5, 0.5);
                                canvas.plotPath(path(p));
                            },
                            (p, pixels) -> Filters.coverage(pixels))));

    private Curves() {}

    private static Path path(int[] p) {
        return new Path().moveTo(p[0], p[1]).cubicTo(p[2], p[3], p[4], p[5], p[6], p[7]);
    }

    private static List<Step> samples(int[] p, int count) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            steps.add(stepAt(p, i / (count - 1.0)));
        }
        return steps;
    }

    private static List<Step> bySlope(int[] p) {
        List<Step> steps = new ArrayList<>();
        double t = 0;
        while (t < 1) {
            steps.add(stepAt(p, t));
            // The floor keeps the step short at a cusp, where the curve stands still.
            t += 1 / Math.max(12, Math.max(Math.abs(speed(p, 0, t)), Math.abs(speed(p, 1, t))));
        }
        steps.add(stepAt(p, 1));
        return steps;
    }

    private static Step stepAt(int[] p, double t) {
        return Step.at(Math.round(position(p, 0, t)), Math.round(position(p, 1, t)), "t", t);
    }

    private static double position(int[] p, int axis, double t) {
        double s = 1 - t;
        return s * s * s * p[axis] + 3 * s * t * (s * p[2 + axis] + t * p[4 + axis]) + t * t * t * p[6 + axis];
    }

    private static double speed(int[] p, int axis, double t) {
        double s = 1 - t;
        return 3 * s * s * (p[2 + axis] - p[axis])
                + 6 * s * t * (p[4 + axis] - p[2 + axis])
                + 3 * t * t * (p[6 + axis] - p[4 + axis]);
    }
}
