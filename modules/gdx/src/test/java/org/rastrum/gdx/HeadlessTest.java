package org.rastrum.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HeadlessTest {
    private final List<String> calls = new ArrayList<>();

    private final class Game extends InputAdapter implements ApplicationListener {
        @Override
        public void create() {
            calls.add("create");
            Gdx.input.setInputProcessor(this);
        }

        @Override
        public void resize(int width, int height) {
            calls.add(width + "x" + height);
        }

        @Override
        public void render() {
            calls.add("render " + Gdx.graphics.getDeltaTime() + " " + Gdx.input.isKeyJustPressed(Input.Keys.A));
            ScreenUtils.clear(Gdx.input.isKeyPressed(Input.Keys.A) ? 1 : 0, 0, 1, 0);
        }

        @Override
        public boolean touchDragged(int x, int y, int pointer) {
            return calls.add("drag " + x + " " + Gdx.input.getDeltaY(pointer));
        }

        @Override
        public void pause() {
            calls.add("pause");
        }

        @Override
        public void resume() {
            calls.add("resume");
        }

        @Override
        public void dispose() {
            calls.add("dispose");
        }
    }

    @Test
    void framesRunOnAFixedClockAndGetTheirInput() {
        try (RastrumApplication application =
                RastrumApplication.startHeadless(new Game(), new RastrumConfiguration(4, 3).framesPerSecond(10))) {
            application.getInput().touchDown(1, 1, 2, Input.Buttons.LEFT);
            assertThat(application.step(1).picture().getRGB(3, 2)).isEqualTo(0xFF0000FF);
            application.getInput().keyDown(Input.Keys.A);
            application.getInput().move(2, 3, 2);
            application.resize(6, 5);
            assertThat(application.step(2).picture().getRGB(5, 4)).isEqualTo(0xFFFF00FF);
        }
        assertThat(calls)
                .containsExactly(
                        "create",
                        "4x3",
                        "render 0.1 false",
                        "drag 2 2",
                        "6x5",
                        "render 0.1 true",
                        "render 0.1 false",
                        "pause",
                        "dispose");
    }

    @Test
    void theListenersExceptionComesOut() {
        ApplicationListener failing = new ApplicationAdapter() {
            @Override
            public void render() {
                throw new ArithmeticException("mine");
            }
        };
        assertThatThrownBy(() -> RastrumApplication.runHeadless(failing, 2, 2)).hasMessage("mine");
    }

    @Test
    void aFailureOfTheGameItselfIsNoReasonToFallBack() {
        Consumer<ApplicationListener> usual = listener -> {
            RastrumApplication.startHeadless(listener, 2, 2).close();
            throw new IllegalStateException("late");
        };
        assertThatThrownBy(() -> RastrumApplication.runOrFallBack(new Game(), usual, new RastrumConfiguration(2, 2)))
                .hasMessage("late");
        assertThat(calls).containsOnlyOnce("create");
    }
}
