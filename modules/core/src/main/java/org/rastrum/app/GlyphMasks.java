package org.rastrum.app;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.paint.Mask;

/**
 * The font at one whole size, stroked once and kept as coverage masks, because stroking a screen of small text again
 * costs more than all the rest of a frame. All sizes together take under 10 MB.
 */
final class GlyphMasks {
    static final int SMALLEST = 4;
    static final int LARGEST = 48;

    private static final Map<Integer, GlyphMasks> BY_SIZE = new ConcurrentHashMap<>();
    private static final int FIRST = '!';
    /** The character after the last printable one, whose box stands for all that are missing. */
    private static final int MISSING = 127;

    private final Mask[] masks = new Mask[MISSING - FIRST + 1];
    private final int margin;
    private final int ascent;

    private GlyphMasks(int size) {
        margin = size / 16 + 2;
        ascent = margin + size;
        int width = 2 * margin + 1 + size * Glyphs.WIDTH / Glyphs.CAP_HEIGHT + 1;
        int height = 2 * margin + 1 + size * Glyphs.FULL_HEIGHT / Glyphs.CAP_HEIGHT + 1;
        Framebuffer column = new Framebuffer(width, height * masks.length);
        try (Renderer renderer =
                        Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();
                RenderPass pass = renderer.begin(column)) {
            Canvas canvas = pass.canvas();
            canvas.setColor(0xFFFFFFFF);
            canvas.setAntialias(Antialias.AREA);
            for (int i = 0; i < masks.length; i++) {
                // Half a pixel puts the pen on pixel centres, which keeps stems and the baseline sharp.
                Glyphs.stroke(canvas, Character.toString(FIRST + i), margin + 0.5, i * height + ascent - 0.5, size);
            }
        }
        byte[] coverage = new byte[width * height];
        for (int i = 0; i < masks.length; i++) {
            for (int pixel = 0; pixel < coverage.length; pixel++) {
                coverage[pixel] = (byte) column.pixels()[i * coverage.length + pixel];
            }
            masks[i] = Mask.copyOf(width, height, coverage);
        }
    }

    static GlyphMasks of(int size) {
        return BY_SIZE.computeIfAbsent(size, GlyphMasks::new);
    }

    /** Draws a character whose left end and baseline are at a pixel of the framebuffer. */
    void draw(Canvas canvas, int codePoint, int x, int y) {
        if (codePoint != ' ') {
            int index = (codePoint >= FIRST && codePoint < MISSING ? codePoint : MISSING) - FIRST;
            canvas.fillMask(masks[index], x - margin, y - ascent);
        }
    }
}
