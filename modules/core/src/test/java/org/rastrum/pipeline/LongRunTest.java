package org.rastrum.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.ColorStop;
import org.rastrum.paint.LinearGradient;
import org.rastrum.shader.Shaders;
import org.rastrum.shader.Texture;
import org.rastrum.shader.Vertices;
import org.rastrum.shape.Path;
import org.rastrum.state.Sampler;
import org.rastrum.state.Topology;

/** A renderer that is kept for a long time holds no more as time goes on. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongRunTest {
    private static final int THREADS = 3;
    private static final int STRETCHES = 5;
    private static final int FRAMES_PER_STRETCH = 2000;

    /** A leak of 64 bytes a frame would show. */
    private static final long SLACK_BYTES = 64L * FRAMES_PER_STRETCH;

    private final Random random = new Random(1);

    @Test
    void tenThousandFramesWithResizesGrowNeitherMemoryNorThreads() throws InterruptedException {
        Set<Thread> earlier = Thread.getAllStackTraces().keySet();
        Set<Thread> workers;
        try (Renderer renderer =
                Renderer.builder().threads(THREADS).kernels(Kernels.SCALAR).build()) {
            drawFrames(renderer, FRAMES_PER_STRETCH);
            long[] growth = new long[STRETCHES];
            long before = liveBytes();
            for (int i = 0; i < STRETCHES; i++) {
                drawFrames(renderer, FRAMES_PER_STRETCH);
                growth[i] = liveBytes() - before;
                before += growth[i];
            }
            // A leak grows in every stretch. Buffers that reach a new high, or classes that load, do not.
            Arrays.sort(growth);
            assertThat(growth[0]).as(Arrays.toString(growth)).isLessThan(SLACK_BYTES);

            workers = new HashSet<>(Thread.getAllStackTraces().keySet());
            workers.removeAll(earlier);
            workers.removeIf(thread -> !thread.getName().startsWith("rastrum"));
            assertThat(workers).hasSizeBetween(1, THREADS - 1);
        }
        for (Thread worker : workers) {
            worker.join();
        }
    }

    /** A window that was once large, or a level that was once loaded, must not stay in memory. */
    @Test
    void aRendererLetsGoOfWhatItHasDrawn() {
        try (Renderer renderer =
                Renderer.builder().threads(1).kernels(Kernels.SCALAR).build()) {
            List<WeakReference<Object>> drawn = drawAndForget(renderer);
            liveBytes();
            assertThat(drawn).map(reference -> reference.refersTo(null)).containsOnly(true);
        }
    }

    private static List<WeakReference<Object>> drawAndForget(Renderer renderer) {
        Framebuffer target = new Framebuffer(100, 100);
        Texture texture = new Texture(8, 8, Texture.Mipmaps.NONE);
        int[] image = new int[64];
        Draws.render(renderer, target, pass -> {
            Draws.cover(
                    pass, 0.5, f -> texture.sampleLevel(f.lanes(), Sampler.NEAREST, f.x(), f.y(), f.x(), f.color()));
            pass.canvas().drawImage(Bitmap.wrap(8, 8, image), 0, 0, 50, 50);
        });
        return List.of(new WeakReference<>(target.pixels()), new WeakReference<>(texture), new WeakReference<>(image));
    }

    private void drawFrames(Renderer renderer, int count) {
        for (int frame = 0; frame < count; frame += 5) {
            Framebuffer.Option option = Framebuffer.Option.values()[random.nextInt(Framebuffer.Option.values().length)];
            Framebuffer target = new Framebuffer(random.nextInt(1, 140), random.nextInt(1, 80), option);
            for (int i = 0; i < 5; i++) {
                Draws.render(renderer, target, this::drawFrame);
            }
        }
    }

    /** Everything in a frame is new, so that whatever is remembered by identity or by value piles up. */
    private void drawFrame(RenderPass pass) {
        pass.clear(random.nextInt());
        Texture texture = Texture.of(2, 2, random.ints(4).toArray());
        double[] corners = random.doubles(6, 0, 30).toArray();
        pass.draw(
                Draws.inPixels(pass, Topology.TRIANGLES, 0.5, corners)
                        .attribute(Vertices.COLOR, 2, new float[] {0, 0, 1, 0, 0, 1})
                        .build(),
                Draws.clipSpace(2, -1),
                Shaders.texture(texture, Sampler.TRILINEAR));
        Canvas canvas = pass.canvas();
        canvas.save();
        canvas.setAntialias(Antialias.AREA);
        canvas.clipPath(new Path().polygon(corners));
        canvas.setPaint(LinearGradient.of(0, 0, 30, 0, ColorStop.evenly(random.nextInt(), random.nextInt())));
        canvas.strokePolygon(corners, random.nextDouble(1, 3));
    }

    /** The least of several readings, since other threads allocate between a collection and its reading. */
    private static long liveBytes() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            System.gc();
            least = Math.min(
                    least,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return least;
    }
}
