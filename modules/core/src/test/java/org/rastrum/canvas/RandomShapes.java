package org.rastrum.canvas;

import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ColorStop;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.LinearGradient;
import org.rastrum.paint.Mask;
import org.rastrum.paint.PorterDuff;
import org.rastrum.paint.RadialGradient;
import org.rastrum.paint.Spread;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.LineCap;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Seeded drawing programs that use all of the canvas. */
final class RandomShapes {
    private static final double[] EXTREMES = {
        0, 1e-300, 1e-9, 0.5, 64, 32768, 1e7, 0x1p31, 1e15, 1e19, 1e160, 1e300, Double.MAX_VALUE, 1 / 0.0, Double.NaN
    };

    private final Random random;
    private final DoubleSupplier positions;
    private final DoubleSupplier lengths;

    private RandomShapes(long seed, boolean extreme) {
        random = new Random(seed);
        DoubleSupplier rare = () -> EXTREMES[random.nextInt(EXTREMES.length)];
        positions = () -> extreme && random.nextInt(6) == 0
                ? rare.getAsDouble() * (random.nextBoolean() ? 1 : -1)
                : random.nextDouble() * 300 - 50;
        lengths = () -> extreme && random.nextInt(6) == 0 ? rare.getAsDouble() : Math.pow(random.nextDouble(), 4) * 130;
    }

    static Consumer<Canvas> program(long seed, int shapes, boolean extreme) {
        return canvas -> {
            RandomShapes source = new RandomShapes(seed, extreme);
            for (int i = 0; i < shapes; i++) {
                canvas.save();
                source.style(canvas);
                source.shape(canvas);
                canvas.restore();
            }
        };
    }

    private double x() {
        return positions.getAsDouble();
    }

    private int i() {
        return (int) x();
    }

    private double r() {
        return lengths.getAsDouble();
    }

    private <T> T any(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private Path path() {
        Path path = new Path().moveTo(x(), x()).lineTo(x(), x()).quadTo(x(), x(), x(), x());
        return random.nextBoolean() ? path.close() : path.cubicTo(x(), x(), x(), x(), x(), x());
    }

    private void style(Canvas canvas) {
        canvas.setColor(random.nextInt() | (random.nextInt(4) == 0 ? 0xFF000000 : 0));
        canvas.setAntialias(any(Antialias.values()));
        canvas.setFillRule(any(FillRule.values()));
        Stroke stroke = Stroke.of(r() / 4).withCap(any(LineCap.values())).withJoin(any(LineJoin.values()));
        canvas.setStroke(stroke);
        var stops = ColorStop.evenly(random.nextInt(), random.nextInt());
        switch (random.nextInt(16)) {
            case 0 ->
                canvas.setPaint(LinearGradient.of(x(), x(), x(), x(), stops).withSpread(any(Spread.values())));
            case 1 -> canvas.setPaint(RadialGradient.of(x(), x(), r(), stops).withFocus(x(), x()));
            case 2 -> canvas.setPaint(ImagePaint.of(image()).withSpread(any(Spread.values())));
            case 3 -> canvas.setComposite(any(PorterDuff.values()));
            case 4 -> canvas.setLinearLight(true);
            case 5 -> canvas.clipPath(path());
            case 6 -> canvas.clipRect(x(), x(), 30 + r(), 30 + r());
            case 7 -> canvas.setTransform(x() / 99, x() / 99, x() / 99, x() / 99, x(), x());
            case 8 -> canvas.scale(r() / 9, r() / 9);
            case 9, 10 -> {
                double dash = r();
                canvas.setStroke(stroke.withDashes(new double[] {dash < 1e301 ? dash : 0, 0.3 + random.nextInt(9)}, 3));
            }
            default -> {}
        }
    }

    private Bitmap image() {
        return Bitmap.copyOf(3, 2, random.ints(6).toArray());
    }

    private void shape(Canvas canvas) {
        switch (random.nextInt(18)) {
            case 0 -> canvas.plotLine(i(), i(), i(), i());
            case 1 -> canvas.plotSupercoverLine(i(), i(), i(), i());
            case 2 -> canvas.plotArc(i(), i(), (int) r(), x(), x() / 30);
            case 3 -> canvas.plotEllipse(i(), i(), (int) r(), (int) r());
            case 4 -> canvas.plotFilledEllipse(i(), i(), (int) r(), (int) r());
            case 5 -> canvas.plotFilledCircle(i(), i(), (int) r());
            case 6 -> canvas.plotPath(path());
            case 7 -> canvas.fillRect(x(), x(), 2 * r(), 2 * r());
            case 8 -> canvas.fillCircle(x(), x(), r());
            case 9 -> canvas.fillEllipse(x(), x(), r(), r());
            case 10 -> canvas.fillPath(path());
            case 11, 12 -> canvas.strokeLine(x(), x(), x(), x(), r());
            case 13 -> canvas.strokeCircle(x(), x(), r(), r());
            case 14 -> canvas.strokePath(path());
            case 15 -> canvas.drawImage(image(), x(), x(), r(), r());
            case 16 -> canvas.fillMask(Mask.copyOf(3, 2, new byte[] {9, -1, 0, 77, -90, 3}), i(), i());
            default -> canvas.strokeArc(x(), x(), r(), x(), x() / 30, r());
        }
    }
}
