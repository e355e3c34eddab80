package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.AttributedCharacterIterator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Every getter must answer as Java2D's does after the same calls. */
class GraphicsStateTest {
    private final BufferedImage image = new BufferedImage(100, 80, BufferedImage.TYPE_INT_ARGB);
    private final Graphics2D theirs = image.createGraphics();
    private final Graphics2D ours = RastrumGraphics.create(image);

    @Test
    void gettersAgreeAfterEachCall() {
        List<Consumer<Graphics2D>> calls = List.of(
                g -> {},
                g -> g.setColor(Color.RED),
                g -> g.setPaint(null),
                g -> g.setFont(null),
                g -> g.setBackground(Color.BLUE),
                g -> g.translate(3, 4),
                g -> g.clipRect(5, 6, 70, 60),
                g -> g.scale(2, 4),
                g -> g.clip(new Rectangle2D.Double(4.5, 3.25, 90, 9)),
                g -> g.setFont(new Font(Font.SERIF, Font.BOLD, 17)),
                g -> g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON),
                g -> g.addRenderingHints(
                        Map.of(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON)),
                g -> g.setClip(g.getClip()),
                g -> g.clip(new Ellipse2D.Double(0.3, 0.3, 20, 20)),
                g -> g.rotate(Math.PI / 2),
                g -> g.setStroke(new BasicStroke(9)),
                g -> {
                    g.setRenderingHints(Map.of(RenderingHints.KEY_DITHERING, RenderingHints.VALUE_DITHER_DISABLE));
                    g.scale(0.5, 0.5); // Until this, Java2D reports the font context of the old hints.
                },
                g -> g.setClip(null),
                g -> g.shear(0.5, 0.25));
        for (int i = 0; i < calls.size(); i++) {
            calls.get(i).accept(theirs);
            calls.get(i).accept(ours);
            assertThat(answers(ours)).as("after call %d", i).isEqualTo(answers(theirs));
            assertThat(answers((Graphics2D) ours.create())).isEqualTo(answers(theirs));
        }
    }

    @Test
    void theColorOutlivesAPaint() {
        ours.setColor(Color.RED);
        ours.setPaint(new GradientPaint(0, 0, Color.BLUE, 9, 9, Color.GREEN));
        assertThat(ours.getColor()).isEqualTo(Color.RED);
    }

    @Test
    void disjointClipsLeaveAnEmptyOne() {
        ours.clipRect(0, 0, 10, 10);
        ours.clipRect(20, 20, 10, 10);
        assertThat(ours.getClipBounds().isEmpty()).isTrue();
        assertThat(ours.hitClip(0, 0, 100, 100)).isFalse();
    }

    @Test
    void badArgumentsGetJava2dsExceptions() {
        List<Consumer<Graphics2D>> calls = List.of(
                g -> g.setComposite(null),
                g -> g.setStroke(null),
                g -> g.setXORMode(null),
                g -> g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, "on"),
                g -> g.setRenderingHint(RastrumHints.KEY_FILTER, "cone"),
                g -> g.drawString((String) null, 0, 0),
                g -> g.drawString((AttributedCharacterIterator) null, 0, 0),
                g -> g.drawGlyphVector(null, 0, 0),
                g -> g.fill(null));
        for (Consumer<Graphics2D> call : calls) {
            assertThat(catchThrowable(() -> call.accept(ours)))
                    .hasSameClassAs(catchThrowable(() -> call.accept(theirs)));
        }
    }

    private static List<Object> answers(Graphics2D g) {
        Shape clip = g.getClip();
        return Arrays.asList(
                g.getColor(),
                g.getPaint(),
                g.getBackground(),
                g.getComposite(),
                g.getStroke(),
                g.getFont(),
                g.getTransform(),
                g.getClipBounds(),
                clip == null ? null : clip.contains(6, 6),
                clip instanceof Rectangle2D,
                g.hitClip(0, 0, 7, 7),
                g.hitClip(200, 0, 7, 7),
                g.hit(new Rectangle(10, 10, 5, 5), new Line2D.Double(0, 0, 50, 20), true),
                g.getRenderingHint(RenderingHints.KEY_ANTIALIASING),
                g.getRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING),
                g.getRenderingHint(RenderingHints.KEY_STROKE_CONTROL),
                g.getRenderingHint(RenderingHints.KEY_INTERPOLATION),
                g.getRenderingHints().get(RenderingHints.KEY_DITHERING),
                g.getFontRenderContext(),
                g.getFontMetrics().stringWidth("Quartz sphinx"),
                g.getDeviceConfiguration().getColorModel());
    }
}
