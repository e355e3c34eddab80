package org.rastrum.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.PassStats;
import org.rastrum.app.Frame;
import org.rastrum.app.StrokeFont;

/** Boxes of text in the corners of the viewer. Their text shrinks or wraps to fit a small window. */
final class Overlay {
    private static final int USUAL_SIZE = 10;
    private static final int SMALLEST_SIZE = 6;

    private final Canvas canvas;
    private final Frame frame;

    Overlay(Canvas canvas, Frame frame) {
        this.canvas = canvas;
        this.frame = frame;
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

    /** Draws two boxes, either of which may be empty. Where there is no room for both, the right one gives way. */
    void top(List<String> left, List<String> right) {
        for (double size = Math.rint(USUAL_SIZE * frame.scale()); size >= SMALLEST_SIZE * frame.scale(); size--) {
            Box leftBox = new Box(left, size);
            Box rightBox = new Box(right, size);
            if (leftBox.width() + rightBox.width() + 3 * size <= frame.width()
                    && Math.max(leftBox.height(), rightBox.height()) + 2 * size <= frame.height()) {
                draw(leftBox, size, size);
                draw(rightBox, frame.width() - size - rightBox.width(), size);
                return;
            }
        }
        if (!left.isEmpty() && !right.isEmpty()) {
            top(left, List.of());
        }
    }

    void bottomLeft(List<String> lines) {
        double size = Math.rint(USUAL_SIZE * frame.scale());
        Box box = new Box(wrap(lines, size, frame.width() - 4 * size), size);
        draw(box, size, Math.max(size, frame.height() - size - box.height()));
    }

    /** Breaks lines at spaces where it can. */
    private static List<String> wrap(List<String> lines, double size, double width) {
        double advance = StrokeFont.width("mm", size) - StrokeFont.width("m", size);
        int columns = Math.max(1, (int) (width / advance));
        List<String> wrapped = new ArrayList<>();
        for (String line : lines) {
            int start = 0;
            while (line.length() - start > columns) {
                int space = line.lastIndexOf(' ', start + columns);
                wrapped.add(line.substring(start, space > start ? space : start + columns));
                start = space > start ? space + 1 : start + columns;
            }
            wrapped.add(line.substring(start));
        }
        return wrapped;
    }

    private void draw(Box box, double x, double y) {
        canvas.setAntialias(Antialias.AREA);
        canvas.setColor(0xC0101218);
        canvas.fillRect(x, y, box.width(), box.height());
        canvas.setColor(0xFFE8ECF4);
        double size = box.size();
        for (int i = 0; i < box.lines().size(); i++) {
            StrokeFont.draw(canvas, box.lines().get(i), x + size, y + 2 * size + i * box.lineHeight(), size);
        }
    }

    private record Box(List<String> lines, double size) {
        double lineHeight() {
            return Math.rint(1.9 * size);
        }

        double width() {
            return lines.stream()
                    .mapToDouble(line -> 2 * size + StrokeFont.width(line, size))
                    .max()
                    .orElse(0);
        }

        double height() {
            return lines.isEmpty() ? 0 : 3 * size + (lines.size() - 1) * lineHeight();
        }
    }

    private static String count(String name, long value) {
        return row(name, String.format(Locale.ROOT, "%,d", value));
    }

    private static String row(String name, String value) {
        return String.format(Locale.ROOT, "%-10s %11s", name, value);
    }
}
