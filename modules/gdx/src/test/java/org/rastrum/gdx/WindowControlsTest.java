package org.rastrum.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import java.awt.AWTException;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastrum.app.PhysicalKey;

class WindowControlsTest {
    @Test
    void everyKeyHasACodeOfItsOwn() {
        assertThat(Stream.of(PhysicalKey.values())
                        .filter(key -> key != PhysicalKey.RIGHT_SUPER)
                        .map(KeyCodes::of))
                .doesNotHaveDuplicates()
                .allMatch(code -> code >= 0);
        assertThat(Stream.of(PhysicalKey.W, PhysicalKey.DIGIT_1, PhysicalKey.KEYPAD_1, PhysicalKey.F13)
                        .map(KeyCodes::of))
                .containsExactly(Keys.W, Keys.NUM_1, Keys.NUMPAD_1, Keys.F13);
    }

    @Test
    void aGameCoversTheScreenAndCatchesThePointer(@TempDir Path folder) throws IOException, InterruptedException {
        assertThat(Programs.underXvfb(folder, "", Shooter.class))
                .containsSubsequence("640x480 true", "turned past the edge", "200x100 false");
    }

    /** Plays the user too: it clicks until it has the pointer, and then keeps moving the mouse to the right. */
    static final class Shooter extends ApplicationAdapter {
        private final Robot robot = new Robot();
        private boolean turned;

        Shooter() throws AWTException {}

        public static void main(String[] arguments) throws AWTException {
            RastrumApplication.runInWindow(new Shooter(), new RastrumConfiguration(200, 100));
        }

        @Override
        public void create() {
            Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode());
            Gdx.input.setCursorCatched(true);
        }

        @Override
        public void render() {
            if (turned || Gdx.graphics.getWidth() != 640) {
                return;
            }
            Point pointer = MouseInfo.getPointerInfo().getLocation();
            robot.mouseMove(pointer.x + 50, pointer.y);
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            if (Gdx.input.getX() > 2000) {
                turned = true;
                System.out.println("turned past the edge");
                Gdx.graphics.setWindowedMode(200, 100);
            }
        }

        @Override
        public void resize(int width, int height) {
            System.out.println(width + "x" + height + " " + Gdx.graphics.isFullscreen());
            if (turned && width == 200) {
                Gdx.app.exit();
            }
        }
    }
}
