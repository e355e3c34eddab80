package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real programs against Java2D. Only the glyphs differ, by an amount that depends on the machine's fonts. */
class ClientsTest {
    @ParameterizedTest
    @ValueSource(strings = {"line", "scatter", "area", "bar", "pie"})
    void jfreechartDrawsTheSameChart(String kind) {
        Comparison both = compare(g -> Clients.chart(kind).draw(g, new Rectangle(Clients.WIDTH, Clients.HEIGHT)));
        both.assertClose("chart-" + kind, 48, 0.6);
        assertThat(both.meanDifference()).isLessThan(0.8);
    }

    @Test
    void swingPaintsTheSameForm() throws Exception {
        Comparison[] both = new Comparison[1];
        SwingUtilities.invokeAndWait(() -> both[0] = compare(g -> Clients.form().paint(g)));
        both[0].assertClose("form", 2, 0.9);
    }

    private static Comparison compare(Consumer<Graphics2D> program) {
        return Comparison.of(
                () -> new BufferedImage(Clients.WIDTH, Clients.HEIGHT, BufferedImage.TYPE_INT_RGB), program);
    }
}
