package org.rastrum.gdx;

import static com.badlogic.gdx.graphics.GL20.GL_BLEND;
import static com.badlogic.gdx.graphics.GL20.GL_CCW;
import static com.badlogic.gdx.graphics.GL20.GL_COLOR_BUFFER_BIT;
import static com.badlogic.gdx.graphics.GL20.GL_CULL_FACE;
import static com.badlogic.gdx.graphics.GL20.GL_DEPTH_BUFFER_BIT;
import static com.badlogic.gdx.graphics.GL20.GL_DEPTH_TEST;
import static com.badlogic.gdx.graphics.GL20.GL_FUNC_ADD;
import static com.badlogic.gdx.graphics.GL20.GL_SCISSOR_TEST;
import static com.badlogic.gdx.graphics.GL20.GL_STENCIL_BUFFER_BIT;
import static com.badlogic.gdx.graphics.GL20.GL_STENCIL_TEST;
import static com.badlogic.gdx.graphics.GL20.GL_TEXTURE0;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.math.MathUtils;
import java.io.File;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Ordinary libGDX code that names no back end. Its main method draws every scene on the desktop one. */
final class Scenes {
    static final int WIDTH = 320;
    static final int HEIGHT = 240;

    private Scenes() {}

    static Map<String, Runnable> all() {
        Map<String, Runnable> all = new TreeMap<>(Map.of(
                "widgets",
                LibraryScenes::widgets,
                "tiles",
                LibraryScenes::tiles,
                "particles",
                LibraryScenes::particles,
                "outlines",
                LibraryScenes::outlines,
                "skinned",
                LibraryScenes::skinned,
                "shadows",
                LibraryScenes::shadows));
        all.putAll(Map.of(
                "sky",
                RawScenes::sky,
                "stencil",
                RawScenes::stencil,
                "changes",
                RawScenes::changes,
                "formats",
                RawScenes::formats,
                "depth",
                RawScenes::depthTexture,
                "packed",
                RawScenes::packedDepth,
                "repeats",
                RawScenes::repeats,
                "points",
                RawScenes::points));
        if (new File(LibraryScenes.FONT).exists()) {
            all.put("freetype", LibraryScenes::freeType);
        }
        IntStream.range(0, Integer.getInteger("seeds", 8))
                .forEach(seed -> all.put("state" + seed, () -> RawScenes.randomState(seed)));
        return all;
    }

    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setWindowedMode(WIDTH, HEIGHT);
        configuration.setBackBufferConfig(8, 8, 8, 8, 24, 8, 0);
        configuration.disableAudio(true);
        new Lwjgl3Application(drawingTo(arguments[0]), configuration);
    }

    static ApplicationListener drawingTo(String folder) {
        return new ApplicationAdapter() {
            private boolean done;

            @Override
            public void render() {
                if (!done) {
                    all().forEach((name, scene) -> {
                        reset();
                        scene.run();
                        PixmapIO.writePNG(
                                Gdx.files.absolute(folder + "/" + name + ".png"),
                                Pixmap.createFromFrameBuffer(0, 0, WIDTH, HEIGHT),
                                1,
                                true);
                    });
                }
                done = true;
                Gdx.app.exit();
            }
        };
    }

    private static void reset() {
        GL20 gl = Gdx.gl;
        IntStream.of(GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_STENCIL_TEST)
                .forEach(gl::glDisable);
        gl.glViewport(0, 0, WIDTH, HEIGHT);
        gl.glColorMask(true, true, true, true);
        gl.glDepthMask(true);
        gl.glDepthRangef(0, 1);
        gl.glStencilMask(255);
        gl.glClearStencil(0);
        gl.glFrontFace(GL_CCW);
        gl.glBlendEquation(GL_FUNC_ADD);
        gl.glActiveTexture(GL_TEXTURE0);
        gl.glClearColor(0.2f, 0.2f, 0.4f, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        MathUtils.random.setSeed(1);
    }

    static Pixmap pattern(int side, int seed) {
        Pixmap pixmap = new Pixmap(side, side, Pixmap.Format.RGBA8888);
        pixmap.setBlending(Pixmap.Blending.None);
        for (int i = 0; i < side * side; i++) {
            float x = (float) (i % side) / side;
            float y = (float) Math.floorDiv(i, side) / side;
            pixmap.drawPixel(i % side, i / side, Color.rgba8888(x, y, seed % 6 / 5f, x + y < 0.5f ? 0.4f : 1));
        }
        return pixmap;
    }
}
