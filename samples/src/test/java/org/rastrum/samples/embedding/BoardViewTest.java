package org.rastrum.samples.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rastrum.Renderer;
import org.rastrum.app.AppLoop;
import org.rastrum.app.InputEvent;
import org.rastrum.app.MouseButton;

class BoardViewTest {
    @Test
    void aClickPicksThePieceUnderIt() {
        List<Integer> picks = new ArrayList<>();
        try (Renderer renderer = Renderer.create()) {
            AppLoop loop = new AppLoop(new BoardView(Piece.all(), picks::add), renderer);
            loop.render(400, 300, 1);
            // The camera looks at the foot of the first piece.
            loop.post(new InputEvent.MousePressed(MouseButton.LEFT, 200, 145));
            loop.post(new InputEvent.MousePressed(MouseButton.LEFT, 3, 3));
            loop.post(new InputEvent.MousePressed(MouseButton.LEFT, 400, 3));
            loop.render(400, 300, 1);
        }
        assertThat(picks).containsExactly(0, BoardView.NOTHING);
    }
}
