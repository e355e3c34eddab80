package org.rastrum.awt;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint.ColorSpaceType;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import java.util.Set;

/** A seeded sequence of drawing calls, which uses a chosen set of {@code Graphics2D}'s features. */
final class RandomProgram {
    enum Feature {
        ANTIALIAS,
        PURE,
        CURVES,
        FILLS,
        STROKES,
        HAIRLINES,
        INT_CALLS,
        IMAGES,
        TRANSLUCENCY,
        PAINTS,
        TRANSFORMS,
        CLIPS,
        COMPOSITES
    }

    private static final int STEPS = 12;
    private static final int[] IMAGE_TYPES = {
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_INT_ARGB_PRE,
        BufferedImage.TYPE_4BYTE_ABGR,
        BufferedImage.TYPE_3BYTE_BGR,
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_BYTE_INDEXED
    };

    private final Random random;
    private final Set<Feature> features;

    RandomProgram(long seed, Set<Feature> features) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.features = features;
    }

    void draw(Graphics2D root) {
        root.setColor(Color.WHITE);
        root.fillRect(0, 0, Comparison.WIDTH, Comparison.HEIGHT / 2);
        if (features.contains(Feature.ANTIALIAS)) {
            root.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        }
        if (features.contains(Feature.PURE)) {
            root.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        }
        for (int step = 0; step < STEPS; step++) {
            Comparison.run((Graphics2D) root.create(), this::step);
        }
    }

    /** Returns an image of smooth colours that fades towards one corner. */
    static BufferedImage sample(int type, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int alpha = 255 - 200 * x * y / (width * height);
                int blue = (x / 4 + y / 4) % 2 * 200;
                image.setRGB(x, y, new Color(255 * x / width, 255 * y / height, blue, alpha).getRGB());
            }
        }
        return image;
    }

    private void step(Graphics2D g) {
        while (sometimes(Feature.TRANSFORMS)) {
            transform(g);
        }
        while (sometimes(Feature.CLIPS) && random.nextInt(4) > 0) {
            g.clip(area());
        }
        if (sometimes(Feature.COMPOSITES)) {
            g.setComposite(AlphaComposite.getInstance(1 + random.nextInt(12), pick(1f, 0.6f)));
        }
        g.setPaint(sometimes(Feature.PAINTS) ? paint() : color());
        if (sometimes(Feature.FILLS)) {
            g.fill(area());
        }
        if (sometimes(Feature.HAIRLINES)) {
            g.draw(random.nextBoolean() ? area() : line());
        }
        if (sometimes(Feature.INT_CALLS)) {
            intCall(g);
        }
        if (sometimes(Feature.STROKES)) {
            g.setStroke(stroke());
            g.draw(random.nextBoolean() ? area() : line());
        }
        if (sometimes(Feature.IMAGES)) {
            image(g);
        }
    }

    private void transform(Graphics2D g) {
        switch (random.nextInt(5)) {
            case 0 -> g.translate(random.nextInt(40) - 20, random.nextInt(40) - 20);
            case 1 -> g.translate(between(-20, 20), between(-20, 20));
            case 2 -> g.scale(between(0.6, 1.5), between(0.6, 1.5));
            case 3 -> g.rotate(between(-3, 3), 100, 75);
            default -> g.shear(between(-0.3, 0.3), between(-0.3, 0.3));
        }
    }

    private Shape area() {
        double x = between(-20, 150);
        double y = between(-20, 110);
        double width = between(3, 110);
        double height = between(3, 90);
        return switch (curves() ? random.nextInt(6) : pick(0, 5)) {
            case 0 -> new Rectangle2D.Double(x, y, width, height);
            case 1 -> new Ellipse2D.Double(x, y, width, height);
            case 2 -> new RoundRectangle2D.Double(x, y, width, height, 20, 14);
            case 3 -> new Arc2D.Double(x, y, width, height, between(0, 360), between(30, 330), random.nextInt(3));
            default -> path();
        };
    }

    private Shape path() {
        Path2D path = new Path2D.Double(random.nextInt(2));
        path.moveTo(x(), y());
        for (int i = 0; i < 3; i++) {
            switch (curves() ? random.nextInt(4) : 3) {
                case 0 -> path.quadTo(x(), y(), x(), y());
                case 1 -> path.curveTo(x(), y(), x(), y(), x(), y());
                default -> path.lineTo(x(), y());
            }
        }
        if (random.nextBoolean()) {
            path.closePath();
        }
        return path;
    }

    private Shape line() {
        return new Line2D.Double(x(), y(), x(), y());
    }

    private void intCall(Graphics2D g) {
        int x = (int) x() - 20;
        int y = (int) y() - 20;
        int width = random.nextInt(80);
        int height = random.nextInt(60);
        int[] xs = {x, x + width, (int) x(), (int) x()};
        int[] ys = {y, y, (int) y(), (int) y()};
        switch (curves() ? random.nextInt(12) : pick(0, 1, 2, 3, 8, 9, 10, 11)) {
            case 0 -> g.drawLine(x, y, xs[2], ys[2]);
            case 1 -> g.drawRect(x, y, width, height);
            case 2 -> g.fillRect(x, y, width, height);
            case 3 -> g.clearRect(x, y, width, height);
            case 4 -> g.drawOval(x, y, width, height);
            case 5 -> g.fillOval(x, y, width, height);
            case 6 -> g.drawRoundRect(x, y, width, height, 12, 12);
            case 7 -> g.fillArc(x, y, width, height, 30, 250);
            case 8 -> g.drawPolyline(xs, ys, 4);
            case 9 -> g.drawPolygon(xs, ys, 4);
            case 10 -> g.fillPolygon(xs, ys, 4);
            default -> g.fill3DRect(x, y, width, height, true);
        }
    }

    private void image(Graphics2D g) {
        BufferedImage image = sample(IMAGE_TYPES[random.nextInt(IMAGE_TYPES.length)], 37, 29);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation());
        int x = (int) x() - 20;
        int y = (int) y() - 20;
        switch (random.nextInt(6)) {
            case 0 -> g.drawImage(image, x, y, null);
            case 1 -> g.drawImage(image, x, y, color(), null);
            case 2 -> g.drawImage(image, x, y, 2 * random.nextInt(60) - 39, 2 * random.nextInt(60) - 39, null);
            case 3 -> g.drawImage(image, x, y, x + 61, y - 47, 30, 4, 5, 25, null);
            case 4 -> g.drawImage(image.getSubimage(5, 6, 20, 21), x, y, null);
            default -> g.drawImage(image, new AffineTransform(between(1, 2), 0.3, -0.4, between(1, 2), x(), y()), null);
        }
    }

    private Object interpolation() {
        return pick(
                RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR,
                RenderingHints.VALUE_INTERPOLATION_BILINEAR,
                RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    }

    private Stroke stroke() {
        float[] dashes = random.nextInt(4) == 0 ? new float[] {(float) between(4, 14), (float) between(4, 14)} : null;
        float width = pick(1.5f, 2f, 3f, (float) between(1, 9));
        return new BasicStroke(width, random.nextInt(3), random.nextInt(3), 4, dashes, (float) between(0, 9));
    }

    private Paint paint() {
        Point2D from = new Point2D.Double(x(), y());
        Point2D to = new Point2D.Double(from.getX() + between(20, 70), from.getY() + between(-70, 70));
        float[] offsets = {0.1f, 0.45f, 1};
        Color[] colors = {color(), color(), color()};
        CycleMethod cycle = pick(CycleMethod.values());
        ColorSpaceType space = pick(ColorSpaceType.SRGB, ColorSpaceType.SRGB, ColorSpaceType.LINEAR_RGB);
        AffineTransform skew = AffineTransform.getShearInstance(between(0, 0.4), 0);
        return switch (random.nextInt(4)) {
            case 0 -> new GradientPaint(from, colors[0], to, colors[1], random.nextBoolean());
            case 1 -> new LinearGradientPaint(from, to, offsets, colors, cycle, space, skew);
            case 2 -> new RadialGradientPaint(from, 110, to, offsets, colors, cycle, space, skew);
            default ->
                new TexturePaint(
                        sample(BufferedImage.TYPE_INT_ARGB, 16, 12),
                        new Rectangle2D.Double(x(), y(), between(16, 40), between(12, 40)));
        };
    }

    private Color color() {
        int alpha = sometimes(Feature.TRANSLUCENCY) ? 64 + random.nextInt(160) : 255;
        return new Color(alpha << 24 | random.nextInt(1 << 24), true);
    }

    private boolean curves() {
        return features.contains(Feature.CURVES);
    }

    private boolean sometimes(Feature feature) {
        return features.contains(feature) && random.nextInt(5) < 3;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double x() {
        return between(-10, Comparison.WIDTH + 10);
    }

    private double y() {
        return between(-10, Comparison.HEIGHT + 10);
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
