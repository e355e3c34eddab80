package org.rastrum.samples.arcade;

import static org.rastrum.samples.common.Turns.cos;
import static org.rastrum.samples.common.Turns.sin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** The rules: shoot the rocks, which split twice, and do not touch them. Nothing here draws. */
final class Game {
    static final double WIDTH = 1280;
    static final double HEIGHT = 720;
    static final double TICK = 1.0 / 120;
    static final double SHIELD_SECONDS = 3;
    static final double DEBRIS_SECONDS = 0.9;

    private static final double[] ROCK_RADII = {66, 36, 18};
    private static final int[] ROCK_COLORS = {0xFF4F9A, 0xFFA53D, 0xB4F04A};

    /** What the pilot does during one tick. A positive turn is clockwise. */
    record Controls(int turn, boolean thrust, boolean fire) {}

    final List<Body> rocks = new ArrayList<>();
    final List<Body> shots = new ArrayList<>();
    final List<Body> sparks = new ArrayList<>();
    final List<Body> blasts = new ArrayList<>();
    Body ship = newShip();
    boolean thrusting;
    int lives = 3;
    int score;
    int wave;

    private final Random random;
    private double reload;

    Game(long seed) {
        random = new Random(seed);
    }

    void tick(Controls controls) {
        if (rocks.isEmpty()) {
            startWave();
        }
        if (lives > 0) {
            fly(controls);
        }
        for (List<Body> bodies : List.of(rocks, shots, sparks, blasts)) {
            bodies.forEach(body -> body.move(TICK));
        }
        shots.removeIf(shot -> shot.age > 0.9);
        sparks.removeIf(spark -> spark.age > DEBRIS_SECONDS);
        blasts.removeIf(blast -> blast.age > DEBRIS_SECONDS);
        for (Body rock : List.copyOf(rocks)) {
            if (shots.removeIf(rock::touches)) {
                split(rock);
            } else if (lives > 0 && ship.age > SHIELD_SECONDS && rock.touches(ship)) {
                split(rock);
                explode(ship);
                lives--;
                ship = newShip();
            }
        }
    }

    /** Returns what a fair pilot would do: aim ahead of the nearest rock. */
    Controls autopilot() {
        Body rock =
                rocks.stream().min(Comparator.comparingDouble(ship::distance)).orElse(ship);
        double lead = ship.distance(rock) / 700;
        double bearing = StrictMath.atan2(rock.y + rock.speedY * lead - ship.y, rock.x + rock.speedX * lead - ship.x);
        double error = Math.IEEEremainder(bearing / (2 * Math.PI) - ship.heading, 1);
        boolean aimed = Math.abs(error) < 0.05;
        return new Controls(Math.abs(error) < 0.004 ? 0 : (int) Math.signum(error), aimed && lead > 0.3, aimed);
    }

    private void fly(Controls controls) {
        thrusting = controls.thrust();
        ship.spin = 0.7 * controls.turn();
        ship.push(ship.heading, thrusting ? 380 * TICK : 0);
        ship.speedX *= 1 - 0.7 * TICK;
        ship.speedY *= 1 - 0.7 * TICK;
        ship.move(TICK);
        reload -= TICK;
        if (controls.fire() && reload <= 0) {
            reload = 0.18;
            Body shot = new Body(ship.x + 22 * cos(ship.heading), ship.y + 22 * sin(ship.heading), 3, 0xFFFFFF);
            shots.add(shot.push(ship.heading, 700));
        }
    }

    private void startWave() {
        wave++;
        int count = Math.min(8 + wave, 16);
        for (int i = 0; i < count; i++) {
            double direction = (i + random.nextDouble()) / count;
            addRock(ship.x + 420 * cos(direction), ship.y + 240 * sin(direction), 0);
        }
    }

    private void addRock(double x, double y, int generation) {
        double radius = ROCK_RADII[generation];
        int corners = 12 - 2 * generation;
        double[] outline = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double reach = radius * (0.72 + 0.4 * random.nextDouble());
            outline[2 * i] = reach * cos((double) i / corners);
            outline[2 * i + 1] = reach * sin((double) i / corners);
        }
        Body rock = new Body(x, y, radius, ROCK_COLORS[generation], outline);
        rock.spin = 0.2 * (random.nextDouble() - 0.5);
        rocks.add(rock.push(random.nextDouble(), 30 + 5 * wave + 30 * generation));
    }

    private void split(Body rock) {
        int generation = rock.radius == ROCK_RADII[0] ? 0 : rock.radius == ROCK_RADII[1] ? 1 : 2;
        rocks.remove(rock);
        explode(rock);
        score += 20 << generation;
        if (generation < 2) {
            addRock(rock.x, rock.y, generation + 1);
            addRock(rock.x, rock.y, generation + 1);
        }
    }

    private void explode(Body body) {
        blasts.add(new Body(body.x, body.y, body.radius, body.rgb));
        for (int i = 0; i < 22; i++) {
            sparks.add(
                    new Body(body.x, body.y, 20, body.rgb).push(random.nextDouble(), 60 + 260 * random.nextDouble()));
        }
    }

    private static Body newShip() {
        Body ship = new Body(WIDTH / 2, HEIGHT / 2, 13, 0x5CF2FF, 24, 0, -16, 15, -8, 0, -16, -15);
        ship.heading = -0.25;
        return ship;
    }
}
