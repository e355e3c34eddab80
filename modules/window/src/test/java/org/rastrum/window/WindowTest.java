package org.rastrum.window;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.rastrum.Renderer;
import org.rastrum.app.App;

class WindowTest extends HostContract {
    @Override
    void host(App hosted, Renderer with) throws WindowUnavailableException {
        Window.titled(TITLE).withSize(WIDTH, HEIGHT).run(hosted, with);
    }

    @Test
    void aSecondWindowIsRefused() {
        try (Renderer renderer = Renderer.create()) {
            assertThatIllegalStateException().isThrownBy(() -> host(app, renderer));
        }
    }
}
