package org.rastrum.samples.arcade;

import java.util.List;
import java.util.Random;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.RenderPass;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.StrokeFont;
import org.rastrum.samples.common.Caption;
import org.rastrum.shape.LineJoin;
import org.rastrum.shape.Stroke;

/**
 * A vector arcade game, which plays itself until Enter is pressed. The cone filter keeps a thin line equally bright at
 * every slope, so the slowly turning rocks do not crawl. F shows the other filters.
 */
public final class Arcade implements App {
    private static final Stroke PEN = Stroke.of(1).withJoin(LineJoin.BEVEL);
    private static final List<Antialias> FILTERS = List.of(Antialias.values());

    private Game game = new Game(1);
    private long games = 1;
    private boolean playing;
    private Antialias filter = Antialias.CONE;
    private double unplayed;

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.KeyPressed pressed && !pressed.repeat()) {
            if (pressed.key() == Key.ENTER) {
                game = new Game(++games);
                playing = true;
            } else if (pressed.key() == Key.F) {
                filter = FILTERS.get((FILTERS.indexOf(filter) + 1) % FILTERS.size());
            }
        }
    }

    @Override
    public void render(Frame frame) {
        // Fixed ticks make the game the same at any frame rate.
        for (unplayed += frame.step(); unplayed >= Game.TICK; unplayed -= Game.TICK) {
            game.tick(playing ? controls(frame) : game.autopilot());
        }
        if (!playing && game.lives == 0) {
            game = new Game(++games);
        }

        try (RenderPass pass = frame.begin()) {
            pass.clear(0xFF070818);
            Canvas canvas = pass.canvas();
            canvas.save();
            double zoom = Math.min(frame.width() / Game.WIDTH, frame.height() / Game.HEIGHT);
            canvas.translate((frame.width() - zoom * Game.WIDTH) / 2, (frame.height() - zoom * Game.HEIGHT) / 2);
            canvas.scale(zoom, zoom);
            canvas.clipRect(0, 0, Game.WIDTH, Game.HEIGHT);
            canvas.setAntialias(filter);
            canvas.setStroke(PEN);
            drawStars(canvas);
            drawDebris(canvas);
            game.rocks.forEach(rock -> drawPolygon(canvas, rock));
            drawShip(canvas, frame.time());
            drawScore(canvas);
            canvas.restore();
            Caption.draw(
                    frame, pass, "Enter new game", "Left/Right turn", "Up thrust", "Space fire", "F filter: " + filter);
        }
    }

    Game game() {
        return game;
    }

    private static Game.Controls controls(Frame frame) {
        int turn = (frame.isDown(Key.RIGHT) ? 1 : 0) - (frame.isDown(Key.LEFT) ? 1 : 0);
        return new Game.Controls(turn, frame.isDown(Key.UP), frame.isDown(Key.SPACE));
    }

    private static void drawStars(Canvas canvas) {
        Random random = new Random(7);
        for (int i = 0; i < 140; i++) {
            double brightness = random.nextDouble();
            canvas.setColor(faded(0xB8C8FF, 0.25 + 0.6 * brightness));
            canvas.fillCircle(Game.WIDTH * random.nextDouble(), Game.HEIGHT * random.nextDouble(), 0.5 + brightness);
        }
    }

    private void drawDebris(Canvas canvas) {
        for (Body blast : game.blasts) {
            double left = 1 - blast.age / Game.DEBRIS_SECONDS;
            canvas.setColor(faded(blast.rgb, 0.8 * left));
            canvas.strokeCircle(blast.x, blast.y, blast.radius + 110 * (1 - left * left), 0.5 + 3 * left);
        }
        for (Body spark : game.sparks) {
            canvas.setColor(faded(spark.rgb, 1 - spark.age / Game.DEBRIS_SECONDS));
            canvas.strokeLine(spark.x, spark.y, spark.x - 0.07 * spark.speedX, spark.y - 0.07 * spark.speedY, 1.5);
        }
        for (Body shot : game.shots) {
            canvas.setColor(faded(game.ship.rgb, 0.5));
            canvas.strokeLine(shot.x, shot.y, shot.x - 0.035 * shot.speedX, shot.y - 0.035 * shot.speedY, 2);
            canvas.setColor(faded(shot.rgb, 1));
            canvas.fillCircle(shot.x, shot.y, shot.radius);
        }
    }

    /** A dim inside, a wide faint stroke for the glow of a vector screen, and the beam itself. */
    private static void drawPolygon(Canvas canvas, Body body) {
        canvas.save();
        canvas.translate(body.x, body.y);
        canvas.rotate(2 * Math.PI * body.heading);
        canvas.setColor(faded(body.rgb, 0.12));
        canvas.fillPolygon(body.outline);
        canvas.setColor(faded(body.rgb, 0.2));
        canvas.strokePolygon(body.outline, 7);
        canvas.setColor(faded(body.rgb, 1));
        canvas.strokePolygon(body.outline, 1.8);
        canvas.restore();
    }

    private void drawShip(Canvas canvas, double time) {
        Body ship = game.ship;
        if (game.lives == 0) {
            return;
        }
        if (game.thrusting) {
            double length = 30 + 12 * (time * 17 % 1);
            Body flame = new Body(ship.x, ship.y, 0, 0xFFD060, -13, 5, -length, 0, -13, -5);
            flame.heading = ship.heading;
            drawPolygon(canvas, flame);
        }
        drawPolygon(canvas, ship);
        if (ship.age < Game.SHIELD_SECONDS) {
            canvas.setColor(faded(ship.rgb, 1 - ship.age / Game.SHIELD_SECONDS));
            canvas.strokeCircle(ship.x, ship.y, 36, 1.5);
        }
    }

    private void drawScore(Canvas canvas) {
        canvas.setColor(0xFFFFFFFF);
        StrokeFont.draw(canvas, Integer.toString(game.score), 32, 58, 28);
        drawCentred(canvas, playing ? "WAVE " + game.wave : "PRESS ENTER TO PLAY", 52, 16);
        if (game.lives == 0) {
            drawCentred(canvas, "GAME OVER", Game.HEIGHT / 2, 48);
        }
        for (int life = 0; life < game.lives; life++) {
            Body spare = new Body(Game.WIDTH - 48 - 42 * life, 50, 0, game.ship.rgb, game.ship.outline);
            spare.heading = -0.25;
            drawPolygon(canvas, spare);
        }
    }

    private static void drawCentred(Canvas canvas, String text, double y, double size) {
        StrokeFont.draw(canvas, text, (Game.WIDTH - StrokeFont.width(text, size)) / 2, y, size);
    }

    private static int faded(int rgb, double alpha) {
        return ((int) (255 * alpha) << 24) | rgb;
    }
}
