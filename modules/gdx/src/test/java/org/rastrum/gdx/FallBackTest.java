package org.rastrum.gdx;

import static com.badlogic.gdx.graphics.GL20.GL_RENDERER;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.utils.ScreenUtils;
import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A launcher under an X server with no OpenGL, where a robot sees the window, clicks it and presses a key. */
class FallBackTest {
    @Test
    void withoutOpenGlTheGameRunsInSwing(@TempDir Path folder) throws IOException, InterruptedException {
        assertThat(Programs.underXvfb(folder, "-extension GLX", Launcher.class))
                .containsSubsequence("Drawing in software", "touched Rastrum", "key Q", "resized to 220", "disposed");
    }

    static final class Launcher extends ApplicationAdapter {
        public static void main(String[] arguments) {
            Lwjgl3ApplicationConfiguration usual = new Lwjgl3ApplicationConfiguration();
            usual.disableAudio(true);
            RastrumApplication.runOrFallBack(
                    new Launcher(),
                    listener -> new Lwjgl3Application(listener, usual),
                    new RastrumConfiguration(200, 100));
        }

        @Override
        public void create() {
            Thread user = new Thread(Launcher::act);
            user.setDaemon(true);
            user.start();
        }

        private static void act() {
            try {
                Robot robot = new Robot();
                while (!robot.getPixelColor(320, 240).equals(java.awt.Color.GREEN)) {
                    robot.delay(20);
                }
                robot.mouseMove(320, 240);
                robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
                robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
                while (Gdx.graphics.getWidth() == 200) {
                    robot.delay(100);
                    robot.keyPress(KeyEvent.VK_Q);
                    robot.keyRelease(KeyEvent.VK_Q);
                }
            } catch (AWTException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void render() {
            ScreenUtils.clear(0, 1, 0, 1);
            if (Gdx.input.justTouched()) {
                System.out.println("touched " + Gdx.gl.glGetString(GL_RENDERER));
            }
            if (Gdx.input.isKeyJustPressed(Input.Keys.Q)) {
                System.out.println("key Q");
                Gdx.graphics.setWindowedMode(220, 100);
            }
        }

        @Override
        public void resize(int width, int height) {
            System.out.println("resized to " + width);
            if (width == 220) {
                Gdx.app.exit();
            }
        }

        @Override
        public void dispose() {
            System.out.println("disposed");
        }
    }
}
