package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Composite;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.swing.ImageIcon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that need more colours than may be held at once are drawn in pieces, which must not show. */
class LargeCallsTest {
    private static final int SIDE = 2200;
    private static final BufferedImage PATTERN = pattern();

    @ParameterizedTest
    @CsvSource({"3, 40", "-3, -40", "5, 0"})
    void copyAreaOverwritesNothingThatItHasYetToRead(int dx, int dy) {
        compare(g -> {
                    g.drawImage(PATTERN, 0, 0, null);
                    g.copyArea(50, 50, SIDE - 100, SIDE - 100, dx, dy);
                })
                .assertSame("large-copy");
    }

    @Test
    void aCustomPaintAndCompositeCoverTheWholeShape() {
        AlphaComposite half = AlphaComposite.SrcOver.derive(0.5f);
        compare(g -> {
                    g.setPaint(new GradientPaint(0, 0, Color.RED, 300, 700, Color.BLUE, true) {});
                    g.fillRect(0, 0, SIDE, SIDE);
                    g.setComposite((Composite) half::createContext);
                    g.setColor(Color.GREEN);
                    g.fillRect(10, 10, SIDE - 20, SIDE - 20);
                })
                .assertClose("large-paint", 3, 0);
    }

    @Test
    void aToolkitImageIsCopiedInPieces() {
        Image hidden = new ImageIcon(Toolkit.getDefaultToolkit().createImage(PATTERN.getSource())).getImage();
        compare(g -> g.drawImage(hidden, 0, 0, SIDE / 2, SIDE / 2, null)).assertSame("large-toolkit");
    }

    @Test
    void aRenderedImageIsAskedOnlyForWhatShows() {
        List<Rectangle> asked = new ArrayList<>();
        RenderedImage onDemand = (RenderedImage) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {RenderedImage.class}, (self, method, arguments) -> {
                    Object result = method.invoke(PATTERN, arguments);
                    if (result instanceof Raster raster) {
                        asked.add(raster.getBounds());
                    }
                    return result;
                });
        BufferedImage image = new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB);
        Comparison.run(
                RastrumGraphics.create(image),
                g -> g.drawRenderedImage(onDemand, AffineTransform.getTranslateInstance(-700, -900)));

        assertThat(asked).containsExactly(new Rectangle(700, 900, 20, 10));
        assertThat(Comparison.pixels(image)).isEqualTo(Comparison.pixels(PATTERN.getSubimage(700, 900, 20, 10)));
    }

    private static Comparison compare(Consumer<Graphics2D> program) {
        return Comparison.of(() -> new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB), program);
    }

    private static BufferedImage pattern() {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        image.getRaster()
                .setDataElements(
                        0, 0, SIDE, SIDE, new Random(1).ints(SIDE * SIDE).toArray());
        return image;
    }
}
