package org.rastrum.samples.arcade;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rastrum.Renderer;
import org.rastrum.app.AppLoop;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;

class ArcadeTest {
    @Test
    void theKeysFlyTheShip() {
        Arcade arcade = new Arcade();
        try (Renderer renderer = Renderer.create()) {
            AppLoop loop = new AppLoop(arcade, renderer);
            for (Key key : new Key[] {Key.ENTER, Key.UP, Key.RIGHT, Key.SPACE}) {
                loop.post(new InputEvent.KeyPressed(key, false));
            }
            loop.render(64, 36, 1, 0.25);
        }
        assertThat(arcade.game().ship.x).isGreaterThan(Game.WIDTH / 2);
        assertThat(arcade.game().ship.y).isLessThan(Game.HEIGHT / 2);
        assertThat(arcade.game().shots).hasSize(2);
    }

    @Test
    void aGoodPilotClearsAWaveAndAnIdleOneLoses() {
        Game flown = new Game(1);
        Game idle = new Game(1);
        for (int tick = 0; tick < 600 / Game.TICK; tick++) {
            flown.tick(flown.autopilot());
            idle.tick(new Game.Controls(0, false, false));
        }
        assertThat(flown.wave).isGreaterThan(1);
        assertThat(idle.lives).isZero();
    }
}
