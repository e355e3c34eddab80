package org.rastrum.bench.workload;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.rastrum.Canvas;

/** One 2D shape, with the calls that draw it in each API. */
final class Figure {
    /** What the numbers mean: two ends; a centre and a radius; or any number of points. */
    enum Kind {
        LINE,
        CIRCLE,
        DISC,
        POLYGON,
        POLYLINE
    }

    static final float WIDTH = 2;
    static final float POLYLINE_WIDTH = 1.5f;

    private static final BasicStroke STROKE = new BasicStroke(WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    private static final BasicStroke POLYLINE_STROKE =
            new BasicStroke(POLYLINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    final Kind kind;
    final double[] exact;

    /** The same numbers rounded down, for the aliased methods. */
    final int[] whole;

    final Color opaque;
    private final Color translucent;
    private final Shape shape;

    Figure(Kind kind, int rgb, double... numbers) {
        this.kind = kind;
        exact = numbers;
        whole = Arrays.stream(numbers).mapToInt(n -> (int) Math.floor(n)).toArray();
        opaque = new Color(rgb);
        translucent = new Color(0x80000000 | (rgb & 0xFFFFFF), true);
        shape = shapeOf(kind, numbers);
    }

    /** Draws at half opacity, with the graphics' anti-aliasing. */
    void paint(Graphics2D graphics) {
        graphics.setColor(translucent);
        if (kind == Kind.DISC || kind == Kind.POLYGON) {
            graphics.fill(shape);
        } else {
            graphics.setStroke(kind == Kind.POLYLINE ? POLYLINE_STROKE : STROKE);
            graphics.draw(shape);
        }
    }

    /** Draws at half opacity, with the canvas's filter. */
    void paint(Canvas canvas) {
        canvas.setColor(translucent.getRGB());
        switch (kind) {
            case LINE -> canvas.strokeLine(exact[0], exact[1], exact[2], exact[3], WIDTH);
            case CIRCLE -> canvas.strokeCircle(exact[0], exact[1], exact[2], WIDTH);
            case DISC -> canvas.fillCircle(exact[0], exact[1], exact[2]);
            case POLYGON -> canvas.fillPolygon(exact);
            case POLYLINE -> canvas.strokePolyline(exact, POLYLINE_WIDTH);
        }
    }

    /** Draws opaque and aliased, with outlines one pixel wide. */
    void plot(Graphics2D graphics) {
        graphics.setColor(opaque);
        switch (kind) {
            case LINE -> graphics.drawLine(whole[0], whole[1], whole[2], whole[3]);
            case CIRCLE -> graphics.drawOval(whole[0] - whole[2], whole[1] - whole[2], 2 * whole[2], 2 * whole[2]);
            case DISC, POLYGON -> graphics.fill(shape);
            case POLYLINE -> graphics.draw(shape);
        }
    }

    /** Draws opaque and aliased, with outlines one pixel wide. */
    void plot(Canvas canvas) {
        canvas.setColor(opaque.getRGB());
        switch (kind) {
            case LINE -> canvas.plotLine(whole[0], whole[1], whole[2], whole[3]);
            case CIRCLE -> canvas.plotCircle(whole[0], whole[1], whole[2]);
            case DISC -> canvas.fillCircle(exact[0], exact[1], exact[2]);
            case POLYGON -> canvas.fillPolygon(exact);
            case POLYLINE -> canvas.plotPolyline(whole);
        }
    }

    private static Shape shapeOf(Kind kind, double[] n) {
        return switch (kind) {
            case LINE -> new Line2D.Double(n[0], n[1], n[2], n[3]);
            case CIRCLE, DISC -> new Ellipse2D.Double(n[0] - n[2], n[1] - n[2], 2 * n[2], 2 * n[2]);
            case POLYGON, POLYLINE -> {
                Path2D path = new Path2D.Double();
                path.moveTo(n[0], n[1]);
                for (int i = 2; i < n.length; i += 2) {
                    path.lineTo(n[i], n[i + 1]);
                }
                yield path;
            }
        };
    }
}
