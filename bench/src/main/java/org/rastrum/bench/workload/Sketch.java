package org.rastrum.bench.workload;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.awt.RastrumGraphics;
import org.rastrum.bench.workload.Figure.Kind;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Stroke;

/** Random 2D figures, which any of several methods can draw on white. */
public final class Sketch {
    private static final int WHITE = 0xFFFFFFFF;
    private static final int POLYGON_CORNERS = 10;

    private final Size size;
    private final List<Figure> figures;

    private Sketch(Size size, int count, Supplier<Figure> maker) {
        this.size = size;
        figures = Stream.generate(maker).limit(count).toList();
    }

    /** Lines that run up to {@code reach} pixels in x and in y. */
    public static Sketch lines(Size size, int count, int reach, Random random) {
        return new Sketch(size, count, () -> {
            double x = random.nextDouble(size.width());
            double y = random.nextDouble(size.height());
            double endX = x + random.nextDouble(-reach, reach);
            double endY = y + random.nextDouble(-reach, reach);
            return new Figure(Kind.LINE, random.nextInt(), x, y, endX, endY);
        });
    }

    /** Outlines, with radii from 2 to {@code radius}. */
    public static Sketch circles(Size size, int count, int radius, Random random) {
        return round(Kind.CIRCLE, size, count, radius, random);
    }

    /** Filled circles, with radii from 2 to {@code radius}. */
    public static Sketch discs(Size size, int count, int radius, Random random) {
        return round(Kind.DISC, size, count, radius, random);
    }

    /** Polygons that cross themselves, each with its corners anywhere in a square of the given side. */
    public static Sketch polygons(Size size, int count, int side, Random random) {
        return new Sketch(size, count, () -> {
            double left = random.nextDouble() * (size.width() - side);
            double top = random.nextDouble() * (size.height() - side);
            double[] corners = new double[2 * POLYGON_CORNERS];
            for (int i = 0; i < corners.length; i++) {
                corners[i] = (i % 2 == 0 ? left : top) + random.nextDouble(side);
            }
            return new Figure(Kind.POLYGON, random.nextInt(), corners);
        });
    }

    /** One line of noise from left to right, stroked or closed and filled. */
    static Sketch chart(Size size, int points, boolean filled, Random random) {
        double[] xy = new double[2 * points];
        for (int i = 0; i < points; i++) {
            xy[2 * i] = (double) i * size.width() / points;
            xy[2 * i + 1] = size.height() / 2.0 + random.nextDouble(-100, 100);
        }
        return new Sketch(size, 1, () -> new Figure(filled ? Kind.POLYGON : Kind.POLYLINE, random.nextInt(), xy));
    }

    /** Returns the sketch as one method draws it. docs/benchmarks.md lists the methods. */
    public Workload drawnBy(String method) {
        return switch (method) {
            case "java2d" -> new ImageWorkload(size, (image, unused) -> image.createGraphics(), this::paint);
            case "graphics" -> new ImageWorkload(size, RastrumGraphics::create, this::paint);
            case "area" -> filtered(Antialias.AREA);
            case "cone" -> filtered(Antialias.CONE);
            case "gaussian" -> filtered(Antialias.GAUSSIAN);
            case "java2d-aliased" -> new ImageWorkload(size, (image, unused) -> image.createGraphics(), this::plot);
            case "aliased" -> new PassWorkload(size, false, WHITE, pass -> plot(pass.canvas()));
            default -> new Textbook(size, figures, method);
        };
    }

    /** Tells whether a method is Rastrum's, and not Java2D's or the textbook's. */
    public static boolean isRastrum(String method) {
        return List.of("graphics", "area", "cone", "gaussian", "aliased").contains(method);
    }

    private static Sketch round(Kind kind, Size size, int count, int radius, Random random) {
        return new Sketch(size, count, () -> {
            double x = random.nextDouble(size.width());
            double y = random.nextDouble(size.height());
            return new Figure(kind, random.nextInt(), x, y, 2 + random.nextDouble() * (radius - 2));
        });
    }

    private Workload filtered(Antialias filter) {
        return new PassWorkload(size, false, WHITE, pass -> {
            Canvas canvas = pass.canvas();
            canvas.setAntialias(filter);
            canvas.setStroke(Stroke.of(Figure.WIDTH).withJoin(LineJoin.BEVEL));
            figures.forEach(figure -> figure.paint(canvas));
        });
    }

    private void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        figures.forEach(figure -> figure.paint(graphics));
    }

    private void plot(Graphics2D graphics) {
        figures.forEach(figure -> figure.plot(graphics));
    }

    private void plot(Canvas canvas) {
        figures.forEach(figure -> figure.plot(canvas));
    }
}
