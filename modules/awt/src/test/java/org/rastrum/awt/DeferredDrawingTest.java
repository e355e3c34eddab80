package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** That drawing waits for a flush must show in nothing but the time at which the pixels appear. */
class DeferredDrawingTest {
    private final BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);

    @Test
    void argumentsMayBeChangedAfterTheCall() {
        Comparison.of(g -> {
                    Polygon shape = new Polygon(new int[] {0, 40, 40, 0}, new int[] {0, 0, 30, 30}, 4);
                    BufferedImage sprite = RandomProgram.sample(BufferedImage.TYPE_INT_RGB, 16, 16);
                    Rectangle clip = new Rectangle(5, 5, 190, 140);
                    AffineTransform move = AffineTransform.getTranslateInstance(1, 2);
                    TexturePaint texture = new TexturePaint(sprite, new Rectangle(16, 16));
                    g.setClip(clip);
                    g.setTransform(move);
                    for (int i = 0; i < 4; i++) {
                        g.setPaint(texture);
                        g.fill(shape);
                        g.drawImage(sprite, 45 * i, 120, null);
                        shape.translate(45, 20);
                        clip.grow(-20, -20);
                        move.scale(2, 2);
                        sprite.setRGB(0, 3 * i, 16, 3, new int[16], 0, 0);
                    }
                })
                .assertSame("changed-arguments");
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB})
    void anImageDrawnOnItselfShowsWhatCameBefore(int type) {
        BufferedImage self = new BufferedImage(64, 64, type);
        Comparison.run(RastrumGraphics.create(self), g -> {
            g.setColor(Color.RED);
            g.fillRect(0, 0, 8, 8);
            g.drawImage(self.getSubimage(0, 0, 8, 8), 20, 0, null);
            g.setPaint(new TexturePaint(self, new Rectangle(0, 32, 64, 64)));
            g.fillRect(0, 32, 64, 32);
        });
        assertThat(List.of(self.getRGB(22, 2), self.getRGB(22, 34))).containsOnly(0xFFFF0000);
    }

    @Test
    void flushFinishesThePixelsAndDrawingGoesOn() {
        RastrumGraphics g = RastrumGraphics.create(image);
        g.clipRect(0, 0, 20, 20);
        g.fillRect(0, 0, 4, 4);
        g.flush();
        assertThat(image.getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
        g.fillRect(10, 10, 40, 40);
        g.dispose();
        assertThat(List.of(image.getRGB(19, 19), image.getRGB(20, 20))).containsExactly(0xFFFFFFFF, 0xFF000000);
    }

    @Test
    void aDisposedGraphicsDrawsNothingButItsChildLivesOn() {
        Graphics2D parent = RastrumGraphics.create(image);
        Graphics2D child = (Graphics2D) parent.create(10, 10, 5, 5);
        parent.dispose();
        parent.fillRect(0, 0, 64, 64);
        child.fillRect(0, 0, 64, 64);
        child.dispose();
        parent.dispose();
        assertThat(IntStream.of(Comparison.pixels(image)).filter(argb -> argb == 0xFFFFFFFF))
                .hasSize(25);
    }

    @Test
    void childrenMayDrawOnThreadsOfTheirOwn() {
        Graphics2D parent = RastrumGraphics.create(image);
        IntStream.range(0, 64)
                .parallel()
                .forEach(y -> Comparison.run((Graphics2D) parent.create(0, y, 64, 1), g -> {
                    for (int x = 0; x < 64; x++) {
                        g.setColor(new Color(x, y, 0));
                        g.fillRect(x, 0, 1, 9);
                    }
                }));
        parent.dispose();
        assertThat(Comparison.pixels(image))
                .isEqualTo(IntStream.range(0, 64 * 64)
                        .map(i -> new Color(i % 64, i / 64, 0).getRGB())
                        .toArray());
    }

    @Test
    void copiedImagesDoNotPileUp() {
        BufferedImage large = RandomProgram.sample(BufferedImage.TYPE_INT_RGB, 1024, 1024);
        RastrumGraphics g = RastrumGraphics.create(image);
        g.fillRect(0, 0, 1, 1);
        for (int i = 0; i < 12; i++) {
            g.drawImage(large, 8, 8, 50, 50, null);
        }
        assertThat(image.getRGB(0, 0)).as("drawn before any flush").isEqualTo(0xFFFFFFFF);
        g.dispose();
    }

    @Test
    void aGraphicsForEachFrameStartsNoThreadsOfItsOwn() {
        for (int frame = 0; frame < 500; frame++) {
            Comparison.run(RastrumGraphics.create(image), g -> g.fillOval(0, 0, 64, 64));
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("rastrum"))
                .hasSizeLessThanOrEqualTo(2 * Runtime.getRuntime().availableProcessors())
                .allMatch(Thread::isDaemon);
    }
}
