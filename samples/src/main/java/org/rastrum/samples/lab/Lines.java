package org.rastrum.samples.lab;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.shape.Path;

/** Four ways to draw the line from (p[0], p[1]) to (p[2], p[3]). */
final class Lines {
    static final Page PAGE = new Page(
            "Lines",
            List.of(6, 2, 19, 24),
            p -> new Path().moveTo(p[0], p[1]).lineTo(p[2], p[3]),
            List.of(
                    Method.textbook("y = mx + b", "holes when steep", Lines::slopeIntercept),
                    Method.textbook("DDA", "drifts (slope cut to 1/16)", Lines::dda),
                    new Method(
                            "Bresenham",
                            "integers; steps when d >= 0",
                            (canvas, p) -> canvas.plotLine(p[0], p[1], p[2], p[3]),
                            (p, pixels) -> bresenham(p)),
                    new Method(
                            "Supercover",
                            "every pixel that it crosses",
                            (canvas, p) -> canvas.plotSupercoverLine(p[0], p[1], p[2], p[3]),
                            (p, pixels) -> supercover(p))));

    private Lines() {}

    private static List<Step> slopeIntercept(int[] p) {
        List<Step> steps = new ArrayList<>();
        double m = p[0] == p[2] ? 0 : (double) (p[3] - p[1]) / (p[2] - p[0]);
        double b = p[1] - m * p[0];
        for (int x = Math.min(p[0], p[2]); x <= Math.max(p[0], p[2]); x++) {
            steps.add(Step.at(x, Math.round(m * x + b), "y", m * x + b));
        }
        return steps;
    }

    /** A float drifts only after thousands of pixels. A coarse slope shows the same fault on this small grid. */
    private static List<Step> dda(int[] p) {
        List<Step> steps = new ArrayList<>();
        int count = Math.max(1, Math.max(Math.abs(p[2] - p[0]), Math.abs(p[3] - p[1])));
        int sixteenthsX = 16 * (p[2] - p[0]) / count;
        int sixteenthsY = 16 * (p[3] - p[1]) / count;
        boolean steep = Math.abs(sixteenthsY) > Math.abs(sixteenthsX);
        double x = p[0];
        double y = p[1];
        for (int i = 0; i <= count; i++) {
            steps.add(Step.at(Math.round(x), Math.round(y), steep ? "x" : "y", steep ? x : y));
            x += sixteenthsX / 16.0;
            y += sixteenthsY / 16.0;
        }
        return steps;
    }

    private static List<Step> bresenham(int[] p) {
        int majorAxis = Math.abs(p[3] - p[1]) > Math.abs(p[2] - p[0]) ? 1 : 0;
        int minorAxis = 1 - majorAxis;
        // Starting from the smaller major coordinate gives the same pixels in both directions.
        int from = p[majorAxis] <= p[2 + majorAxis] ? 0 : 2;
        int to = 2 - from;
        int major = p[to + majorAxis] - p[from + majorAxis];
        int minor = p[to + minorAxis] - p[from + minorAxis];

        List<Step> steps = new ArrayList<>();
        int[] at = {p[from], p[from + 1]};
        int d = 2 * Math.abs(minor) - major;
        for (int i = 0; i <= major; i++) {
            steps.add(Step.at(at[0], at[1], "d", d));
            if (d >= 0) {
                at[minorAxis] += Integer.signum(minor);
                d -= 2 * major;
            }
            at[majorAxis]++;
            d += 2 * Math.abs(minor);
        }
        return steps;
    }

    /** The sign of d tells which border the line reaches first. At 0 it touches all four at a corner. */
    private static List<Step> supercover(int[] p) {
        int width = Math.abs(p[2] - p[0]);
        int height = Math.abs(p[3] - p[1]);
        int signX = Integer.signum(p[2] - p[0]);
        int signY = Integer.signum(p[3] - p[1]);
        List<Step> steps = new ArrayList<>();
        int across = 0;
        int down = 0;
        while (across <= width && down <= height) {
            int d = (2 * across + 1) * height - (2 * down + 1) * width;
            steps.add(Step.at(p[0] + signX * across, p[1] + signY * down, "d", d));
            if (d == 0 && across < width) {
                steps.add(Step.at(p[0] + signX * (across + 1), p[1] + signY * down, "d", d));
                steps.add(Step.at(p[0] + signX * across, p[1] + signY * (down + 1), "d", d));
            }
            across += d <= 0 ? 1 : 0;
            down += d >= 0 ? 1 : 0;
        }
        return steps;
    }
}
