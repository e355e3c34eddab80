package org.rastrum.canvas;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** What a canvas drew on a transparent framebuffer. The colour starts as opaque white, so alpha is coverage. */
record Drawing(Framebuffer target) {
    static final Antialias[] FILTERS = {Antialias.AREA, Antialias.CONE, Antialias.GAUSSIAN};

    private static final Renderer RENDERER =
            Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();

    record Pixel(int x, int y) {}

    static Drawing of(int width, int height, Consumer<Canvas> program) {
        return of(RENDERER, new Framebuffer(width, height), program);
    }

    static Drawing of(int size, Antialias filter, Consumer<Canvas> program) {
        return of(size, size, canvas -> {
            canvas.setAntialias(filter);
            program.accept(canvas);
        });
    }

    static Drawing on(Framebuffer target, Consumer<Canvas> program) {
        return of(RENDERER, target, program);
    }

    static Drawing of(Renderer renderer, Framebuffer target, Consumer<Canvas> program) {
        try (RenderPass pass = renderer.begin(target)) {
            pass.canvas().setColor(0xFFFFFFFF);
            program.accept(pass.canvas());
        }
        return new Drawing(target);
    }

    /** Premultiplied. */
    int[] pixels() {
        return target.pixels();
    }

    /** Premultiplied. */
    int at(int x, int y) {
        return pixels()[y * target.width() + x];
    }

    int alpha(int x, int y) {
        return at(x, y) >>> 24;
    }

    Set<Pixel> lit() {
        Set<Pixel> lit = new HashSet<>();
        for (int i = 0; i < pixels().length; i++) {
            if (pixels()[i] != 0) {
                lit.add(new Pixel(i % target.width(), i / target.width()));
            }
        }
        return lit;
    }

    /** The distinct alphas, in order. */
    int[] alphas() {
        return Arrays.stream(pixels()).map(p -> p >>> 24).distinct().sorted().toArray();
    }

    /** The covered area, in pixels. */
    double ink() {
        return Arrays.stream(pixels()).mapToLong(p -> p >>> 24).sum() / 255.0;
    }

    /** The largest difference in any channel of any pixel. */
    int distanceTo(Drawing other) {
        int worst = 0;
        for (int i = 0; i < pixels().length; i++) {
            worst = Math.max(worst, distance(pixels()[i], other.pixels()[i]));
        }
        return worst;
    }

    static int distance(int a, int b) {
        int worst = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            worst = Math.max(worst, Math.abs((a >>> shift & 255) - (b >>> shift & 255)));
        }
        return worst;
    }
}
