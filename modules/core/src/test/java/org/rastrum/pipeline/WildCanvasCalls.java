package org.rastrum.pipeline;

import java.util.List;
import java.util.stream.Stream;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Connectivity;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ColorStop;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.Interpolation;
import org.rastrum.paint.LinearGradient;
import org.rastrum.paint.Mask;
import org.rastrum.paint.PorterDuff;
import org.rastrum.paint.RadialGradient;
import org.rastrum.paint.Spread;
import org.rastrum.shape.Curve;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** The calls of a canvas, with {@link WildValues}. */
final class WildCanvasCalls {
    private final WildValues any;
    private final Canvas canvas;

    WildCanvasCalls(WildValues any, Canvas canvas) {
        this.any = any;
        this.canvas = canvas;
    }

    List<Runnable> all() {
        return Stream.of(settings(), plots(), fills(), strokes())
                .flatMap(List::stream)
                .toList();
    }

    private List<Runnable> settings() {
        return List.of(
                canvas::save,
                canvas::restore,
                canvas::resetClip,
                () -> canvas.setColor(any.random.nextInt()),
                () -> canvas.setAlpha(any.real(0.3, 1)),
                () -> canvas.setComposite(any.pick(PorterDuff.values())),
                () -> canvas.setLinearLight(any.random.nextBoolean()),
                () -> canvas.setAntialias(any.pick(Antialias.values())),
                () -> canvas.setAntialias(any.pick(Antialias.values())),
                () -> canvas.setFillRule(any.pick(FillRule.values())),
                () -> canvas.setStroke(stroke()),
                () -> canvas.setStroke(stroke().withDashes(new double[] {any.real(1, 9), any.real(0, 9)}, any.place())),
                () -> canvas.setPaint(new LinearGradient(
                        any.place(), any.place(), any.place(), any.place(), stops(), spread(), any.transform())),
                () -> canvas.setPaint(new RadialGradient(
                        any.place(),
                        any.place(),
                        any.length(),
                        any.place(),
                        any.place(),
                        stops(),
                        spread(),
                        any.transform())),
                () -> canvas.setPaint(
                        new ImagePaint(bitmap(), any.pick(Interpolation.values()), spread(), any.transform())),
                () -> canvas.translate(any.real(-20, 20), any.real(-20, 20)),
                () -> canvas.scale(any.real(0.5, 2), any.real(0.5, 2)),
                () -> canvas.rotate(any.real(-1, 1)),
                () -> canvas.setTransform(any.transform()),
                () -> canvas.setTransform(1, 0, 0, 1, 0, 0),
                () -> canvas.clipRect(any.real(-9, 30), any.real(-9, 30), any.real(40, 99), any.real(40, 99)),
                () -> canvas.clipPath(path()));
    }

    private List<Runnable> plots() {
        return List.of(
                () -> canvas.plotPoint(any.place(), any.place()),
                () -> canvas.plotLine(any.pixel(), any.pixel(), any.pixel(), any.pixel()),
                () -> canvas.plotSupercoverLine(any.pixel(), any.pixel(), any.pixel(), any.pixel()),
                () -> canvas.plotPolyline(
                        Stream.generate(any::pixel).limit(8).mapToInt(i -> i).toArray()),
                () -> canvas.plotCircle(any.pixel(), any.pixel(), any.whole(0, 60)),
                () -> canvas.plotFilledCircle(any.pixel(), any.pixel(), any.whole(0, 60)),
                () -> canvas.plotEllipse(any.pixel(), any.pixel(), any.whole(0, 60), any.whole(0, 60)),
                () -> canvas.plotFilledEllipse(any.pixel(), any.pixel(), any.whole(0, 60), any.whole(0, 60)),
                () -> canvas.plotArc(any.pixel(), any.pixel(), any.whole(0, 60), any.angle(), any.angle()),
                () -> canvas.plotPath(path()),
                () -> canvas.plotCurve(curve()));
    }

    private List<Runnable> fills() {
        return List.of(
                () -> canvas.fillRect(any.place(), any.place(), any.length(), any.length()),
                () -> canvas.fillCircle(any.place(), any.place(), any.length()),
                () -> canvas.fillEllipse(any.place(), any.place(), any.length(), any.length()),
                () -> canvas.fillArc(any.place(), any.place(), any.length(), any.angle(), any.angle()),
                () -> canvas.fillPolygon(any.points()),
                () -> canvas.fillPath(path()),
                () -> canvas.fillMask(Mask.copyOf(2, 2, new byte[] {1, 90, -90, -1}), any.pixel(), any.pixel()),
                () -> canvas.drawImage(bitmap(), any.place(), any.place(), any.length(), any.length()),
                () -> canvas.floodFill(any.pixel(), any.pixel(), any.pick(Connectivity.values())),
                () -> canvas.boundaryFill(any.pixel(), any.pixel(), 0xFF000000, any.pick(Connectivity.values())));
    }

    private List<Runnable> strokes() {
        return List.of(
                () -> canvas.strokeLine(any.place(), any.place(), any.place(), any.place(), width()),
                () -> canvas.strokeRect(any.place(), any.place(), any.length(), any.length(), width()),
                () -> canvas.strokeCircle(any.place(), any.place(), any.length(), width()),
                () -> canvas.strokeEllipse(any.place(), any.place(), any.length(), any.length(), width()),
                () -> canvas.strokeArc(any.place(), any.place(), any.length(), any.angle(), any.angle(), width()),
                () -> canvas.strokePolyline(any.points(), width()),
                () -> canvas.strokePolygon(any.points(), width()),
                () -> canvas.strokeCurve(curve(), width()),
                () -> canvas.strokePath(path()),
                () -> canvas.outlineOfStroke(path()));
    }

    private Path path() {
        Path path = new Path().moveTo(any.place(), any.place());
        for (int i = any.random.nextInt(1, 5); i > 0; i--) {
            switch (any.random.nextInt(5)) {
                case 0 -> path.quadTo(any.place(), any.place(), any.place(), any.place());
                case 1 -> path.cubicTo(any.place(), any.place(), any.place(), any.place(), any.place(), any.place());
                case 2 -> path.arc(any.place(), any.place(), any.length(), any.length(), any.angle(), any.angle());
                case 3 -> path.close();
                default -> path.lineTo(any.place(), any.place());
            }
        }
        return path;
    }

    private Curve curve() {
        double height = any.length();
        return new Curve(t -> 50 + 7 * t, t -> 50 + height / t, any.angle(), any.angle());
    }

    private Stroke stroke() {
        return Stroke.of(width())
                .withCap(any.pick(LineCap.values()))
                .withJoin(any.pick(LineJoin.values()))
                .withMiterLimit(any.real(1, 10));
    }

    private double width() {
        return any.real(0, 9);
    }

    private List<ColorStop> stops() {
        return ColorStop.evenly(any.colors(3));
    }

    private Spread spread() {
        return any.pick(Spread.values());
    }

    private Bitmap bitmap() {
        return Bitmap.copyOf(5, 3, any.colors(15));
    }
}
