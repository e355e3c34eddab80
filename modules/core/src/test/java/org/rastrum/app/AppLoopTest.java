package org.rastrum.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;

class AppLoopTest {
    private final Renderer renderer = Renderer.builder().threads(1).build();
    private final Recorder app = new Recorder();
    private final AppLoop loop = new AppLoop(app, renderer);

    private static final class Recorder implements App {
        final List<Object> log = new ArrayList<>();
        Set<Framebuffer.Option> options = Set.of();
        boolean animating;
        boolean finished;
        int frames;
        Frame last;

        @Override
        public void render(Frame frame) {
            last = frame;
            log.add("A is " + (frame.isDown(Key.A) ? "down" : "up"));
            try (RenderPass pass = frame.begin()) {
                pass.clear(0xFF000000 | ++frames);
            }
        }

        @Override
        public void handle(InputEvent event) {
            log.add(event);
        }

        @Override
        public Set<Framebuffer.Option> framebufferOptions() {
            return options;
        }

        @Override
        public boolean isAnimating() {
            return animating;
        }

        @Override
        public boolean isFinished() {
            return finished;
        }
    }

    @AfterEach
    void close() {
        renderer.close();
    }

    @Test
    void twoBuffersTakeTurns() {
        Framebuffer first = loop.render(8, 8, 1);
        Framebuffer second = loop.render(8, 8, 1);
        assertThat(first.getPixel(0, 0)).isEqualTo(0xFF000001);
        assertThat(loop.render(8, 8, 1)).isSameAs(first);
        assertThat(second.getPixel(0, 0)).isEqualTo(0xFF000002);
    }

    @Test
    void bothBuffersFollowTheSizeAndOptions() {
        loop.render(8, 8, 1);
        loop.render(8, 8, 1);
        app.options = Set.of(Framebuffer.Option.OBJECT_IDS);
        for (int i = 0; i < 2; i++) {
            assertThat(loop.render(8, 8, 1).has(Framebuffer.Option.OBJECT_IDS)).isTrue();
        }
        for (int i = 0; i < 2; i++) {
            assertThat(loop.render(8, 5, 1).height()).isEqualTo(5);
        }
    }

    @Test
    void eventsComeInOrderBeforeTheFrameAndKeysStayDown() {
        InputEvent press = new InputEvent.KeyPressed(Key.A, false);
        InputEvent move = new InputEvent.MouseMoved(1, 2);
        InputEvent release = new InputEvent.KeyReleased(Key.A);
        loop.post(press);
        loop.post(move);
        loop.render(8, 8, 1);
        loop.render(8, 8, 1);
        loop.post(release);
        loop.render(8, 8, 1);
        assertThat(app.log).containsExactly(press, move, "A is down", "A is down", release, "A is up");
    }

    @Test
    void aStillAppNeedsAFrameOnlyAfterAChange() {
        assertThat(loop.needsFrame(8, 8, 1)).isTrue();
        loop.render(8, 8, 1);
        assertThat(loop.needsFrame(8, 8, 1)).isFalse();
        assertThat(loop.needsFrame(9, 8, 1)).isTrue();
        assertThat(loop.needsFrame(8, 8, 2)).isTrue();
        loop.requestFrame();
        assertThat(loop.needsFrame(8, 8, 1)).isTrue();
        loop.render(8, 8, 1);
        assertThat(app.last.time()).isZero();
        loop.post(new InputEvent.MouseMoved(0, 0));
        assertThat(loop.needsFrame(8, 8, 1)).isTrue();
    }

    @Test
    void aMinimisedWindowOrAFinishedAppNeedsNoFrame() {
        app.animating = true;
        loop.render(8, 8, 1);
        assertThat(loop.needsFrame(8, 8, 1)).isTrue();
        assertThat(loop.needsFrame(0, 0, 1)).isFalse();
        app.finished = true;
        loop.render(8, 8, 1);
        assertThat(loop.isFinished()).isTrue();
        assertThat(loop.needsFrame(8, 8, 1)).isFalse();
    }

    @Test
    void timeIsTheSumOfTheSteps() {
        loop.render(8, 8, 1, 0.5);
        loop.render(8, 8, 2, 2);
        assertThat(List.of(app.last.time(), app.last.step(), app.last.scale())).containsExactly(2.5, 2.0, 2.0);
        assertThatIllegalArgumentException().isThrownBy(() -> loop.render(8, 8, 1, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> loop.render(8, 8, 0, 1));
    }
}
