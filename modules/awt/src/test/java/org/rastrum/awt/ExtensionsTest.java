package org.rastrum.awt;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Composite;
import java.awt.CompositeContext;
import java.awt.GradientPaint;
import java.awt.Paint;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BaseMultiResolutionImage;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.RescaleOp;
import java.awt.image.WritableRaster;
import java.awt.image.renderable.RenderableImage;
import java.lang.reflect.Proxy;
import javax.swing.ImageIcon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of {@code Graphics2D} that random programs do not reach, each against Java2D. */
class ExtensionsTest {
    private static final BufferedImage SAMPLE = RandomProgram.sample(BufferedImage.TYPE_INT_ARGB, 40, 30);

    /** Multiplies the destination by the source. */
    private static final Composite MULTIPLY = (sourceModel, model, hints) -> new CompositeContext() {
        @Override
        public void compose(Raster source, Raster in, WritableRaster out) {
            for (int y = 0; y < Math.min(source.getHeight(), in.getHeight()); y++) {
                for (int x = 0; x < Math.min(source.getWidth(), in.getWidth()); x++) {
                    int a = sourceModel.getRGB(source.getDataElements(x, y, null));
                    int b = model.getRGB(in.getDataElements(x, y, null));
                    int product = 0xFF000000;
                    for (int shift = 0; shift < 24; shift += 8) {
                        product |= ((a >> shift) & 255) * ((b >> shift) & 255) / 255 << shift;
                    }
                    out.setDataElements(x, y, model.getDataElements(product, null));
                }
            }
        }

        @Override
        public void dispose() {}
    };

    @Test
    void aCustomPaintIsAskedForDevicePixels() {
        Comparison.of(g -> {
                    g.setPaint(new Stripes());
                    g.translate(20, 10);
                    g.scale(2, 3);
                    g.fillRect(0, 0, 70, 20);
                    g.setStroke(new BasicStroke(4));
                    g.drawLine(0, 30, 70, 30);
                })
                .assertClose("custom-paint", 1, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void aCustomCompositeSeesWhatWasDrawnBefore(int type) {
        Comparison.of(type, g -> {
                    g.setPaint(new GradientPaint(0, 0, Color.YELLOW, 200, 0, Color.CYAN));
                    g.fillRect(0, 0, 200, 150);
                    g.setComposite(MULTIPLY);
                    g.clipRect(5, 5, 150, 120);
                    g.setColor(new Color(0xC08040));
                    g.fillRect(0, 0, 90, 90);
                    g.drawImage(RandomProgram.sample(BufferedImage.TYPE_INT_RGB, 60, 60), 70, 70, null);
                    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                    g.fill(new Ellipse2D.Double(60, 10, 80, 60));
                })
                .assertClose("custom-composite-" + type, 12, 0.05);
    }

    @Test
    void aCustomStrokeIsFilled() {
        Comparison.of(g -> {
                    g.setStroke(shape ->
                            new BasicStroke(2).createStrokedShape(new BasicStroke(12).createStrokedShape(shape)));
                    g.drawRect(30, 30, 100, 70);
                })
                .assertSame("custom-stroke");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void xorModeFlipsAndFlipsBack(int type) {
        BufferedImage sprite = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
        sprite.setRGB(0, 0, 3, 1, new int[] {0xFF123456, 0x7FFFFFFF, 0x80FF00FF}, 0, 3);
        Comparison.of(type, g -> {
                    g.setPaint(Color.ORANGE);
                    g.fillRect(0, 0, 200, 150);
                    g.setColor(Color.BLUE);
                    g.setXORMode(Color.GREEN);
                    Composite xor = g.getComposite();
                    g.fillRect(10, 10, 80, 80);
                    g.fillRect(50, 50, 80, 80);
                    g.setPaintMode();
                    g.drawLine(0, 60, 200, 60);
                    g.setComposite(xor);
                    g.drawRect(30, 30, 150, 70);
                    g.drawImage(sprite, 150, 110, null);
                    g.drawString("twice", 20, 140);
                    g.drawString("twice", 20, 140);
                })
                .assertClose("xor-" + type, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void copyAreaScrollsOverItself(int type) {
        Comparison.of(type, g -> {
                    g.drawImage(RandomProgram.sample(BufferedImage.TYPE_INT_RGB, 200, 150), 0, 0, null);
                    g.copyArea(10, 10, 100, 100, 7, 13);
                    g.copyArea(150, 100, 100, 100, -30, -9);
                    g.scale(2, 2);
                    g.clipRect(0, 0, 60, 20);
                    g.setComposite(AlphaComposite.Src);
                    g.copyArea(0, 30, 80, 30, 3, -28);
                })
                .assertSame("copy-area-" + type);
    }

    @Test
    void everyKindOfImageIsDrawn() {
        ImageIcon loaded = new ImageIcon(Toolkit.getDefaultToolkit().createImage(SAMPLE.getSource()));
        BufferedImage doubled = RandomProgram.sample(BufferedImage.TYPE_INT_RGB, 80, 60);
        RenderableImage renderable = (RenderableImage) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RenderableImage.class},
                (self, method, arguments) -> SAMPLE);
        Comparison.of(g -> {
                    g.drawImage(loaded.getImage(), 100, 0, null);
                    g.drawImage(SAMPLE, new RescaleOp(0.5f, 20, null), 50, 0);
                    g.drawRenderedImage(SAMPLE, AffineTransform.getTranslateInstance(150, 0));
                    g.drawRenderableImage(renderable, new AffineTransform());
                    g.drawImage(new BaseMultiResolutionImage(SAMPLE, doubled), 0, 40, null);
                    g.drawImage(new BaseMultiResolutionImage(SAMPLE, doubled), 50, 40, 80, 60, null);
                    g.drawImage(SAMPLE, 140, 40, 200, 100, -10, -10, 50, 50, null);
                    g.drawImage(null, 0, 0, null);
                })
                .assertClose("image-kinds", 1, 0);
    }

    /** Stripes that depend on the device's coordinates and on the transform, in a colour model without alpha. */
    private static final class Stripes implements Paint {
        @Override
        public PaintContext createContext(
                ColorModel device, Rectangle pixels, Rectangle2D bounds, AffineTransform map, RenderingHints hints) {
            ColorModel model = new BufferedImage(1, 1, BufferedImage.TYPE_INT_BGR).getColorModel();
            return new PaintContext() {
                @Override
                public Raster getRaster(int x, int y, int width, int height) {
                    WritableRaster raster = model.createCompatibleWritableRaster(width, height);
                    for (int i = 0; i < width * height; i++) {
                        int[] rgb = {x + i % width, (y + i / width) % 4 * 80, (int) (50 * map.getScaleY())};
                        raster.setPixel(i % width, i / width, rgb);
                    }
                    return raster;
                }

                @Override
                public ColorModel getColorModel() {
                    return model;
                }

                @Override
                public void dispose() {}
            };
        }

        @Override
        public int getTransparency() {
            return OPAQUE;
        }
    }
}
