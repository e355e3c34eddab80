package org.rastrum.awt;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;

/** One program's picture from Java2D and from Rastrum. Colours are compared premultiplied. */
record Comparison(BufferedImage java2d, BufferedImage rastrum) {
    static final int WIDTH = 200;
    static final int HEIGHT = 150;

    static Comparison of(Consumer<Graphics2D> program) {
        return of(BufferedImage.TYPE_INT_ARGB_PRE, program);
    }

    static Comparison of(int type, Consumer<Graphics2D> program) {
        return of(() -> new BufferedImage(WIDTH, HEIGHT, type), program);
    }

    static Comparison of(Supplier<BufferedImage> images, Consumer<Graphics2D> program) {
        Comparison both = new Comparison(images.get(), images.get());
        run(both.java2d.createGraphics(), program);
        run(RastrumGraphics.create(both.rastrum), program);
        return both;
    }

    static void run(Graphics2D g, Consumer<Graphics2D> program) {
        program.accept(g);
        g.dispose();
    }

    static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Returns each pixel's largest difference in any channel. */
    int[] differences() {
        int[] theirs = pixels(java2d);
        int[] ours = pixels(rastrum);
        int[] differences = new int[ours.length];
        for (int i = 0; i < ours.length; i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                int difference = Math.abs(channel(theirs[i], shift) - channel(ours[i], shift));
                differences[i] = Math.max(differences[i], difference);
            }
        }
        return differences;
    }

    double meanDifference() {
        return Arrays.stream(differences()).average().orElseThrow();
    }

    /** Returns the percentage of pixels that differ by more than {@code levels}. */
    double percentOver(int levels) {
        int[] differences = differences();
        return 100.0 * Arrays.stream(differences).filter(d -> d > levels).count() / differences.length;
    }

    void assertSame(String name) {
        assertClose(name, 0, 0);
    }

    /** Asserts that at most {@code percent} of the pixels differ by more than {@code levels}, and that there is ink. */
    void assertClose(String name, int levels, double percent) {
        assertThat(Arrays.stream(pixels(java2d)).distinct().limit(2))
                .as("%s: Java2D's picture is not blank", name)
                .hasSize(2);
        double over = percentOver(levels);
        Path saved = over > percent ? save(name) : null;
        assertThat(over)
                .as("%s: percent of pixels more than %d levels off; see %s", name, levels, saved)
                .isLessThanOrEqualTo(percent);
    }

    /** Writes Java2D's picture, Rastrum's and their difference side by side. */
    Path save(String name) {
        int width = java2d.getWidth();
        int height = java2d.getHeight();
        int[] differences = differences();
        Arrays.setAll(differences, i -> 0xFF000000 | Math.min(255, 4 * differences[i]) * 0x010101);
        BufferedImage sheet = new BufferedImage(3 * width, height, BufferedImage.TYPE_INT_ARGB);
        sheet.setRGB(0, 0, width, height, pixels(java2d), 0, width);
        sheet.setRGB(width, 0, width, height, pixels(rastrum), 0, width);
        sheet.setRGB(2 * width, 0, width, height, differences, 0, width);
        try {
            Path file =
                    Files.createDirectories(Path.of("target", "differences")).resolve(name + ".png");
            ImageIO.write(sheet, "png", file.toFile());
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int channel(int argb, int shift) {
        int alpha = argb >>> 24;
        return shift == 24 ? alpha : (((argb >> shift) & 255) * alpha + 127) / 255;
    }
}
