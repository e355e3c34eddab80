package org.rastrum.cli.start;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import javax.imageio.ImageIO;
import org.rastrum.Framebuffer;
import org.rastrum.Kernels;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.scene.io.ModelFiles;
import org.rastrum.scene.render.ModelRenderer;

/**
 * Does what every first render must, on a core that would be idle while the options are parsed and the file is read:
 * it sets up ImageIO, and draws a tiny model, which links the pipeline's classes and makes the studio.
 */
public final class Preload {
    private static final byte[] TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n".getBytes(StandardCharsets.US_ASCII);
    private static final int SIZE = 64;

    private static CountDownLatch awtSetUp = new CountDownLatch(0);

    private Preload() {}

    /** It makes AWT headless, so it is only for a command that opens no window. */
    public static void start() {
        System.setProperty("java.awt.headless", "true");
        awtSetUp = new CountDownLatch(1);
        Thread thread = new Thread(Preload::load, "rastrum-preload");
        thread.setDaemon(true);
        thread.start();
    }

    /** Call it before using AWT: two threads that initialize its classes at once can deadlock. */
    public static void awaitAwt() throws InterruptedException {
        awtSetUp.await();
    }

    private static void load() {
        try {
            try {
                ImageIO.getImageWritersByFormatName("png").next().dispose();
            } finally {
                awtSetUp.countDown();
            }
            draw();
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
            // If the command needs what failed, it fails too, and reports that.
        }
    }

    private static void draw() throws IOException {
        ModelRenderer model = new ModelRenderer(ModelFiles.load(TRIANGLE, "triangle.obj"));
        try (Renderer renderer =
                        Renderer.builder().threads(1).kernels(Kernels.SCALAR).build();
                RenderPass pass = renderer.begin(new Framebuffer(SIZE, SIZE, Framebuffer.Option.MULTISAMPLE))) {
            pass.clear(0);
            model.draw(pass);
        }
    }
}
