package org.rastrum.bench.workload;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.rastrum.Renderer;

/** A frame drawn on white through a {@link Graphics2D}, be it Java2D's or Rastrum's. */
final class ImageWorkload implements Workload {
    private final Size size;
    private final BufferedImage image;
    private final BiFunction<BufferedImage, Renderer, Graphics2D> open;
    private final Consumer<Graphics2D> content;

    ImageWorkload(Size size, BiFunction<BufferedImage, Renderer, Graphics2D> open, Consumer<Graphics2D> content) {
        this.size = size;
        this.open = open;
        this.content = content;
        image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB_PRE);
    }

    @Override
    public void draw(Renderer renderer) {
        Graphics2D graphics = open.apply(image, renderer);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, size.width(), size.height());
        content.accept(graphics);
        graphics.dispose();
    }

    @Override
    public Picture picture() {
        return new Picture(size, ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    }
}
