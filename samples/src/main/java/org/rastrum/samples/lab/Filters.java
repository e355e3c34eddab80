package org.rastrum.samples.lab;

import java.util.ArrayList;
import java.util.List;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.shape.Path;

/** Two lines of width 1 that share an end, through each anti-aliasing filter. */
final class Filters {
    static final Page PAGE = new Page(
            "Filters",
            List.of(23, 3, 3, 23, 24, 18),
            p -> new Path().polyline(p[0], p[1], p[2], p[3], p[4], p[5]),
            List.of(
                    method("No filter", "is the centre covered?", Antialias.NONE),
                    method("Area", "the pixel's square", Antialias.AREA),
                    method("Cone", "radius 1", Antialias.CONE),
                    method("Gaussian", "sigma 0.5, radius 1.5", Antialias.GAUSSIAN)));

    private Filters() {}

    private static Method method(String name, String remark, Antialias filter) {
        return new Method(
                name,
                remark,
                (canvas, p) -> {
                    canvas.translate(0.5, 0.5);
                    canvas.setAntialias(filter);
                    canvas.strokePolyline(new double[] {p[0], p[1], p[2], p[3], p[4], p[5]}, 1);
                },
                (p, pixels) -> coverage(pixels));
    }

    /** Reads back what was drawn, row by row. */
    static List<Step> coverage(Framebuffer pixels) {
        List<Step> steps = new ArrayList<>();
        for (int y = 0; y < pixels.height(); y++) {
            for (int x = 0; x < pixels.width(); x++) {
                int ink = pixels.getPixel(x, y) & 255;
                if (ink > 0) {
                    steps.add(Step.at(x, y, "coverage", ink / 255.0));
                }
            }
        }
        return steps;
    }
}
