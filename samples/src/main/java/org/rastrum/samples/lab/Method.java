package org.rastrum.samples.lab;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/**
 * One way to draw a figure from its points, which are x, y pairs of cells.
 *
 * @param name its title
 * @param remark what to notice
 * @param call the call to Rastrum that draws it; null for a textbook method, whose pixels are its steps
 * @param trace the same algorithm written out, step by step; it may read the pixels that the call drew
 */
record Method(
        String name,
        String remark,
        @Nullable BiConsumer<Canvas, int[]> call,
        BiFunction<int[], Framebuffer, List<Step>> trace) {
    static final int CELLS = 27;
    static final int INK = 0xFFFFFFFF;
    static final int WALL = 0xFFFF0000;

    /** The pixels and how they came about. Green is the ink's coverage, and pure red a wall. */
    record Result(Method method, Framebuffer pixels, List<Step> steps) {}

    static Method textbook(String name, String remark, Function<int[], List<Step>> trace) {
        return new Method(name, remark, null, (points, pixels) -> trace.apply(points));
    }

    Result run(Renderer renderer, int[] points) {
        Framebuffer pixels = new Framebuffer(CELLS, CELLS);
        try (RenderPass pass = renderer.begin(pixels)) {
            pass.clear(0xFF000000);
            Canvas canvas = pass.canvas();
            canvas.setColor(INK);
            if (call != null) {
                call.accept(canvas, points);
            } else {
                trace.apply(points, pixels).forEach(step -> canvas.plotPoint(step.x(), step.y()));
            }
        }
        return new Result(this, pixels, trace.apply(points, pixels));
    }
}
