package org.rastrum.samples.arcade;

import static org.rastrum.samples.common.Turns.cos;
import static org.rastrum.samples.common.Turns.sin;

/** Something that drifts and spins in a field whose edges wrap around. Angles are in turns. */
final class Body {
    /** The corners as x, y pairs around the origin; empty for things that are not polygons. */
    final double[] outline;

    final double radius;
    final int rgb;
    double x;
    double y;
    double speedX;
    double speedY;
    double heading;
    double spin;
    double age;

    Body(double x, double y, double radius, int rgb, double... outline) {
        this.x = x;
        this.y = y;
        this.radius = radius;
        this.rgb = rgb;
        this.outline = outline;
    }

    Body push(double direction, double speed) {
        speedX += speed * cos(direction);
        speedY += speed * sin(direction);
        return this;
    }

    /** It wraps only once it is wholly out of sight. */
    void move(double seconds) {
        x = wrap(x + speedX * seconds, Game.WIDTH);
        y = wrap(y + speedY * seconds, Game.HEIGHT);
        heading += spin * seconds;
        age += seconds;
    }

    double distance(Body other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    boolean touches(Body other) {
        return distance(other) < radius + other.radius;
    }

    private double wrap(double position, double length) {
        double span = length + 2 * radius;
        return position - span * Math.floor((position + radius) / span);
    }
}
