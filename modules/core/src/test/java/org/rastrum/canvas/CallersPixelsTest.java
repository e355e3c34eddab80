package org.rastrum.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.rastrum.Canvas;
import org.rastrum.ClipRegion;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.PixelStore;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

/** Pixels that a caller keeps or works out, and clips that it keeps. */
class CallersPixelsTest {
    private static final Renderer RENDERER = Renderer.builder()
            .threads(2)
            .kernels(Kernels.SCALAR)
            .takesTurns(false)
            .build();

    /** One byte of blue for each pixel, in columns. */
    private static final class Columns implements PixelStore {
        final byte[][] blue = new byte[200][100];
        final AtomicInteger read = new AtomicInteger();
        final AtomicInteger written = new AtomicInteger();

        @Override
        public void read(int x, int y, int count, int[] argb, int at) {
            read.addAndGet(count);
            for (int i = 0; i < count; i++) {
                argb[at + i] = 0xFF000000 | (blue[x + i][y] & 255);
            }
        }

        @Override
        public void write(int x, int y, int width, int height, int[] argb, int at, int stride, boolean opaque) {
            written.addAndGet(width * height);
            for (int i = 0; i < width * height; i++) {
                blue[x + i % width][y + i / width] = (byte) argb[at + i / width * stride + i % width];
            }
        }
    }

    @Test
    void aStoreIsAskedOnlyForTheTilesThatNeedIt() {
        Columns store = new Columns();
        store.blue[70][3] = 100;
        Framebuffer target = Framebuffer.over(store, 200, 100);
        try (RenderPass pass = RENDERER.begin(target)) {
            pass.canvas().setColor(0xFF000009);
            pass.canvas().fillRect(0, 0, 64, 64);
            pass.canvas().setColor(0x800000C8);
            pass.canvas().fillRect(70, 3, 1, 1);
        }

        assertThat(store.read).hasValue(64 * 64);
        assertThat(store.written).hasValue(2 * 64 * 64);
        assertThat(target.getPixel(63, 63)).isEqualTo(0xFF000009);
        assertThat(target.getPixel(70, 3)).isEqualTo(0xFF000000 | 150);
        assertThatIllegalStateException().isThrownBy(target::pixels).withMessageContaining("PixelStore");
    }

    @Test
    void aSourcePaintsThroughARestoredClipAndIgnoresTheTransform() {
        Framebuffer target = new Framebuffer(100, 2);
        try (RenderPass pass = RENDERER.begin(target);
                RenderPass other = RENDERER.begin(new Framebuffer(1, 1))) {
            Canvas canvas = pass.canvas();
            canvas.clipRect(60, 1, 10, 1);
            ClipRegion kept = canvas.clip();
            canvas.resetClip();
            canvas.setClip(kept);
            canvas.translate(5, 0);
            canvas.setPixelSource((x, y, count, argb, at) -> {
                for (int i = 0; i < count; i++) {
                    argb[at + i] = 0xFF000000 | y << 8 | (x + i);
                }
            });
            canvas.fillRect(0, 0, 100, 2);
            assertThatIllegalArgumentException().isThrownBy(() -> other.canvas().setClip(kept));
        }
        for (int i = 0; i < 200; i++) {
            assertThat(target.pixels()[i]).isEqualTo(i >= 160 && i < 170 ? 0xFF000100 | (i - 100) : 0);
        }
    }

    @Test
    void aPassNeedNotWaitForAnotherThreadsPass() {
        Framebuffer first = new Framebuffer(1, 1);
        Framebuffer second = new Framebuffer(1, 1);
        try (RenderPass pass = RENDERER.begin(first)) {
            pass.canvas().setPixelSource((x, y, count, argb, at) -> {
                CompletableFuture.runAsync(() -> {
                            try (RenderPass meanwhile = RENDERER.begin(second)) {
                                meanwhile.clear(0xFF123456);
                            }
                        })
                        .orTimeout(1, TimeUnit.MINUTES)
                        .join();
                argb[at] = second.getPixel(0, 0);
            });
            pass.canvas().fillRect(0, 0, 1, 1);
        }
        assertThat(first.getPixel(0, 0)).isEqualTo(0xFF123456);
    }
}
