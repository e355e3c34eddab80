package org.rastrum.canvas;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.joml.Matrix3x2d;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.Interpolation;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Draws the pictures of docs/pixel-rules.md into the folder given as the argument. */
public final class PixelRulesFigures {
    private static final int SIDE = 23;
    private static final int ZOOM = 9;
    private static final int PITCH = SIDE * ZOOM + 13;
    private static final int INK = 0xFF1F3A5F;

    /** Some pixels, and the true shape to draw over them. */
    private record Panel(Consumer<Canvas> program, Path guide) {}

    private PixelRulesFigures() {}

    public static void main(String[] args) throws IOException {
        File folder = new File(args[0]);
        Path line = new Path().polyline(2.5, 4.5, 20.5, 17.5);
        Path circle = new Path().ellipse(11.5, 11.5, 10, 10);
        write(
                new File(folder, "plotted.png"),
                new Panel(c -> c.plotLine(2, 4, 20, 17), line),
                new Panel(c -> c.plotSupercoverLine(2, 4, 20, 17), line),
                new Panel(c -> c.plotCircle(11, 11, 10), circle),
                new Panel(c -> c.plotEllipse(11, 11, 10, 6), new Path().ellipse(11.5, 11.5, 10, 6)));
        Path star = new Path().polygon(11.5, 1, 18, 21.5, 1, 8.5, 22, 8.5, 5, 21.5);
        Path square = new Path().rect(4.5, 4.5, 14, 14);
        Path upper = new Path().polygon(4.5, 4.5, 18.5, 4.5, 18.5, 18.5);
        Path lower = new Path().polygon(4.5, 4.5, 18.5, 18.5, 4.5, 18.5);
        write(
                new File(folder, "fills.png"),
                fill(star, FillRule.NON_ZERO),
                fill(star, FillRule.EVEN_ODD),
                fill(square, FillRule.NON_ZERO),
                new Panel(
                        c -> {
                            c.fillPath(upper);
                            c.setColor(0xFF7FB3D5);
                            c.fillPath(lower);
                        },
                        new Path().rect(4.5, 4.5, 14, 14).polyline(4.5, 4.5, 18.5, 18.5)));
        write(
                new File(folder, "filters.png"),
                filtered(Antialias.NONE),
                filtered(Antialias.AREA),
                filtered(Antialias.CONE),
                filtered(Antialias.GAUSSIAN));
        Path corner = new Path().polyline(5, 18, 11.5, 7, 18, 18);
        write(
                new File(folder, "strokes.png"),
                stroked(corner, Stroke.of(5)),
                stroked(corner, Stroke.of(5).withCap(LineCap.ROUND).withJoin(LineJoin.ROUND)),
                stroked(corner, Stroke.of(5).withCap(LineCap.SQUARE).withJoin(LineJoin.BEVEL)),
                stroked(new Path().ellipse(11.5, 11.5, 8, 8), Stroke.of(3).withDashes(new double[] {5, 2.2}, 0)));
    }

    private static Panel fill(Path path, FillRule rule) {
        return new Panel(
                c -> {
                    c.setFillRule(rule);
                    c.fillPath(path);
                },
                path);
    }

    private static Panel filtered(Antialias filter) {
        return new Panel(
                c -> {
                    c.setAntialias(filter);
                    c.strokeLine(2, 2.5, 21, 5, 1);
                    c.strokeLine(2, 7, 15, 20, 1);
                    c.fillCircle(17, 11.5, 3.7);
                    c.fillCircle(4.5, 18.5, 0.4);
                },
                new Path());
    }

    private static Panel stroked(Path path, Stroke stroke) {
        return new Panel(
                c -> {
                    c.setAntialias(Antialias.AREA);
                    c.setStroke(stroke);
                    c.strokePath(path);
                },
                path);
    }

    private static void write(File file, Panel... panels) throws IOException {
        int width = panels.length * PITCH - 12;
        int height = SIDE * ZOOM + 1;
        Drawing figure = Drawing.of(width, height, canvas -> {
            canvas.fillRect(0, 0, width, height);
            for (Panel panel : panels) {
                magnify(panel, canvas);
                canvas.translate(PITCH, 0);
            }
        });
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, figure.pixels(), 0, width);
        ImageIO.write(image, "png", file);
    }

    private static void magnify(Panel panel, Canvas canvas) {
        Consumer<Canvas> ink = c -> c.setColor(INK);
        Bitmap pixels = Bitmap.wrap(
                SIDE, SIDE, Drawing.of(SIDE, SIDE, ink.andThen(panel.program)).pixels());
        canvas.save();
        canvas.setPaint(ImagePaint.of(pixels)
                .withInterpolation(Interpolation.NEAREST)
                .withTransform(new Matrix3x2d().scale(ZOOM)));
        canvas.fillRect(0, 0, SIDE * ZOOM, SIDE * ZOOM);
        canvas.setColor(0x50909090);
        for (int at = 0; at <= SIDE * ZOOM; at += ZOOM) {
            canvas.plotLine(at, 0, at, SIDE * ZOOM);
            canvas.plotLine(0, at, SIDE * ZOOM, at);
        }
        canvas.translate(0.5, 0.5);
        canvas.scale(ZOOM, ZOOM);
        canvas.setColor(0xFFF07818);
        canvas.setAntialias(Antialias.CONE);
        canvas.setStroke(Stroke.of(1.25 / ZOOM));
        canvas.strokePath(panel.guide);
        canvas.restore();
    }
}
