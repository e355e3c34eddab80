package org.rastrum.samples.lab;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.shape.Path;

/** Four ways to draw the circle around (p[0], p[1]) that passes near (p[2], p[3]). */
final class Circles {
    static final Page PAGE = new Page(
            "Circles",
            List.of(13, 13, 22, 13),
            p -> new Path().ellipse(p[0], p[1], radius(p), radius(p)),
            List.of(
                    Method.textbook("y = sqrt(r*r - x*x)", "gaps at the sides", Circles::squareRoot),
                    Method.textbook("Differential, old x", "spirals outwards", p -> differential(p, false)),
                    Method.textbook("Differential, new x", "two shears, so it closes", p -> differential(p, true)),
                    new Method(
                            "Midpoint",
                            "one eighth; steps in if p >= 0",
                            (canvas, p) -> canvas.plotCircle(p[0], p[1], radius(p)),
                            (p, pixels) -> midpoint(p))));

    private Circles() {}

    private static int radius(int[] p) {
        int dx = p[2] - p[0];
        int dy = p[3] - p[1];
        return Math.max(1, (int) Math.round(Math.sqrt(dx * dx + dy * dy)));
    }

    private static List<Step> squareRoot(int[] p) {
        List<Step> steps = new ArrayList<>();
        int r = radius(p);
        for (int x = -r; x <= r; x++) {
            double y = Math.sqrt(r * r - x * x);
            steps.add(Step.at(p[0] + x, p[1] - Math.round(y), "y", -y));
            steps.add(Step.at(p[0] + x, p[1] + Math.round(y), "y", y));
        }
        return steps;
    }

    private static List<Step> differential(int[] p, boolean useNewX) {
        List<Step> steps = new ArrayList<>();
        int r = radius(p);
        double x = r;
        double y = 0;
        for (int i = 0; i <= 2 * Math.PI * r; i++) {
            steps.add(Step.at(p[0] + Math.round(x), p[1] + Math.round(y), "r", Math.sqrt(x * x + y * y)));
            double oldX = x;
            x -= y / r;
            y += (useNewX ? x : oldX) / r;
        }
        return steps;
    }

    private static List<Step> midpoint(int[] points) {
        List<Step> steps = new ArrayList<>();
        int x = 0;
        int y = radius(points);
        int p = 1 - y;
        while (x <= y) {
            steps.add(Step.at(points[0] + x, points[1] + y, "p", p));
            x++;
            if (p < 0) {
                p += 2 * x + 1;
            } else {
                y--;
                p += 2 * x + 1 - 2 * y;
            }
        }
        return steps;
    }
}
