package org.rastrum.bench.workload;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rastrum.Framebuffer;
import org.rastrum.scene.io.ImageFiles;

/** A frame's ARGB pixels, top row first. A race compares the pictures of its two sides, alpha aside. */
public final class Picture {
    /**
     * How far two pictures are apart.
     *
     * @param mean the mean difference of a channel, in levels of 255
     * @param outliers the share of pixels that have a channel further off than a threshold
     */
    public record Difference(double mean, double outliers) {}

    private final Size size;
    private final int[] pixels;

    public Picture(Size size, int[] pixels) {
        this.size = size;
        this.pixels = pixels;
    }

    /** Reads bare pixels in the machine's byte order, which is how processes hand pictures over. */
    public static Picture readRaw(Path file, Size size) throws IOException {
        int[] pixels = new int[size.width() * size.height()];
        ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.nativeOrder())
                .asIntBuffer()
                .get(pixels);
        return new Picture(size, pixels);
    }

    public void writeRaw(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(pixels);
        Files.write(file, bytes.array());
    }

    public void writePng(Path file) throws IOException {
        ImageFiles.write(Framebuffer.wrap(pixels, 0, size.width(), size.width(), size.height()), file);
    }

    public Difference compare(Picture other, int threshold) {
        long sum = 0;
        int outliers = 0;
        for (int i = 0; i < pixels.length; i++) {
            int worst = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int apart = Math.abs(((pixels[i] >> shift) & 255) - ((other.pixels[i] >> shift) & 255));
                sum += apart;
                worst = Math.max(worst, apart);
            }
            outliers += worst > threshold ? 1 : 0;
        }
        return new Difference(sum / (3.0 * pixels.length), (double) outliers / pixels.length);
    }

    /** Returns the means of square blocks, which hardly change when a thin line moves by a pixel. */
    public Picture shrunk(int block) {
        Size small = new Size(size.width() / block, size.height() / block);
        int[] means = new int[small.width() * small.height()];
        for (int i = 0; i < means.length; i++) {
            int corner = block * (i / small.width() * size.width() + i % small.width());
            for (int shift = 0; shift < 32; shift += 8) {
                int sum = 0;
                for (int j = 0; j < block * block; j++) {
                    sum += (pixels[corner + j / block * size.width() + j % block] >> shift) & 255;
                }
                means[i] |= (sum / (block * block)) << shift;
            }
        }
        return new Picture(small, means);
    }
}
