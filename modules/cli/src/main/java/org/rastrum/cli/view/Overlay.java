package org.rastrum.cli.view;

import java.util.List;
import java.util.Locale;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.PassStats;
import org.rastrum.app.Frame;
import org.rastrum.app.StrokeFont;

/** Boxes of text in the corners of the viewer. */
final class Overlay {
    private final Canvas canvas;
    private final Frame frame;
    private final double size;
    private final double lineHeight;

    Overlay(Canvas canvas, Frame frame) {
        this.canvas = canvas;
        this.frame = frame;
        size = Math.rint(10 * frame.scale());
        lineHeight = Math.rint(1.9 * size);
    }

    /** What is left of the frame after the three stages is the caller's own work: posing, sorting and recording. */
    static List<String> figures(Frame frame, PassStats stats, long frameNanos) {
        long recordNanos = frameNanos - stats.vertexNanos() - stats.setupNanos() - stats.tileNanos();
        return List.of(
                milliseconds("frame", frameNanos),
                milliseconds(" record", Math.max(0, recordNanos)),
                milliseconds(" vertex", stats.vertexNanos()),
                milliseconds(" setup", stats.setupNanos()),
                milliseconds(" tiles", stats.tileNanos()),
                count("draws", stats.draws()),
                count("triangles", stats.triangles()),
                count("primitives", stats.primitives()),
                count("binned", stats.binEntries()),
                row("pixels", frame.width() + "x" + frame.height()),
                count("threads", frame.renderer().threads()),
                row("kernels", Viewer.label(frame.renderer().activeKernels())));
    }

    static String milliseconds(String name, long nanos) {
        return row(name, String.format(Locale.ROOT, "%.2f ms", nanos / 1e6));
    }

    void topLeft(List<String> lines) {
        box(lines, size, size);
    }

    void topRight(List<String> lines) {
        box(lines, frame.width() - size - width(lines), size);
    }

    void bottomLeft(List<String> lines) {
        box(lines, size, frame.height() - size - height(lines));
    }

    private void box(List<String> lines, double x, double y) {
        canvas.setAntialias(Antialias.AREA);
        canvas.setColor(0xC0101218);
        canvas.fillRect(x, y, width(lines), height(lines));
        canvas.setColor(0xFFE8ECF4);
        for (int i = 0; i < lines.size(); i++) {
            StrokeFont.draw(canvas, lines.get(i), x + size, y + 2 * size + i * lineHeight, size);
        }
    }

    private double width(List<String> lines) {
        return 2 * size
                + lines.stream()
                        .mapToDouble(line -> StrokeFont.width(line, size))
                        .max()
                        .orElse(0);
    }

    private double height(List<String> lines) {
        return 3 * size + (lines.size() - 1) * lineHeight;
    }

    private static String count(String name, long value) {
        return row(name, String.format(Locale.ROOT, "%,d", value));
    }

    private static String row(String name, String value) {
        return String.format(Locale.ROOT, "%-10s %11s", name, value);
    }
}
