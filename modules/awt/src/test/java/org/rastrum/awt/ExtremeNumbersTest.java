package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Java2D takes any number without complaint, and so must Rastrum. */
class ExtremeNumbersTest {
    private static final double[] DOUBLES = {
        0, -0.0, 1, -1, 0.5, 7, 20, 33.3, 1e-9, 1e-300, 1e5, -1e9, 1e18, 1e300, Double.NaN, Double.NEGATIVE_INFINITY
    };
    private static final int[] INTS = {0, 1, -1, 9, 25, 70_000, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final BufferedImage SPRITE = RandomProgram.sample(BufferedImage.TYPE_INT_ARGB, 8, 8);

    private Random random = new Random();

    @Test
    @Timeout(120)
    void noCallThrowsHangsOrWritesOutsideTheImage() {
        for (int seed = 0; seed < 600; seed++) {
            random = new Random(seed * 7919L);
            BufferedImage whole = new BufferedImage(48, 48, seed % 2 + BufferedImage.TYPE_INT_ARGB);
            Comparison.run(RastrumGraphics.create(whole.getSubimage(8, 8, 32, 32)), g -> {
                for (int call = 0; call < 6; call++) {
                    if (random.nextBoolean()) {
                        set(g);
                    }
                    draw(g);
                }
            });
            whole.setRGB(8, 8, 32, 32, new int[32], 0, 0);
            assertThat(Comparison.pixels(whole)).as("seed %d", seed).isEqualTo(new int[48 * 48]);
        }
    }

    @Test
    void aPointThatIsNotANumberIsLeftOutOfItsPath() {
        Path2D path = new Path2D.Double();
        path.moveTo(10, 10);
        path.lineTo(150, 10);
        path.lineTo(Double.NaN, 40);
        path.lineTo(150, 100);
        path.lineTo(10, 100);
        Comparison.of(g -> {
                    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                    g.fill(path);
                })
                .assertSame("not-a-number");
    }

    private void set(Graphics2D g) {
        switch (random.nextInt(10)) {
            case 0 -> g.scale(real(), real());
            case 1 -> g.translate(real(), real());
            case 2 -> g.rotate(real());
            case 3 -> g.clip(random.nextBoolean() ? new Ellipse2D.Double(real(), real(), real(), real()) : box());
            case 4 -> g.setStroke(new BasicStroke(Math.abs((float) real()), random.nextInt(3), random.nextInt(3)));
            case 5 -> g.setStroke(new BasicStroke(2, 0, 0, 4, new float[] {3, Math.abs((float) real())}, 0));
            case 6 -> g.setPaint(new GradientPaint((float) real(), 0, Color.RED, (float) real(), 1, Color.BLUE));
            case 7 -> g.setPaint(new TexturePaint(SPRITE, box()));
            case 8 -> g.setFont(g.getFont().deriveFont((float) Math.min(1e5, real())));
            default -> g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        }
    }

    private void draw(Graphics2D g) {
        switch (random.nextInt(13)) {
            case 0 -> g.draw(new Line2D.Double(real(), real(), real(), real()));
            case 1 -> g.draw(box());
            case 2 -> g.fill(box());
            case 3 -> g.draw(new Ellipse2D.Double(real(), real(), real(), real()));
            case 4 -> g.fill(new Ellipse2D.Double(real(), real(), real(), real()));
            case 5 -> g.draw(new CubicCurve2D.Double(real(), real(), real(), 5, 9, real(), real(), real()));
            case 6 -> g.drawRect(whole(), whole(), whole(), whole());
            case 7 -> g.fill(new Rectangle(whole(), whole(), whole(), whole()));
            case 8 -> g.drawImage(SPRITE, whole(), whole(), whole(), whole(), whole(), whole(), whole(), whole(), null);
            case 9 -> g.drawImage(SPRITE, new AffineTransform(real(), real(), real(), real(), real(), real()), null);
            case 10 -> g.copyArea(whole(), whole(), whole(), whole(), whole(), whole());
            case 11 -> g.drawString("Ag", (float) real(), (float) real());
            default -> g.getClipBounds();
        }
    }

    private Rectangle2D box() {
        return new Rectangle2D.Double(real(), real(), real(), real());
    }

    private double real() {
        return DOUBLES[random.nextInt(DOUBLES.length)];
    }

    private int whole() {
        return INTS[random.nextInt(INTS.length)];
    }
}
