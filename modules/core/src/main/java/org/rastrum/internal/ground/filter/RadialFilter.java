package org.rastrum.internal.ground.filter;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The cone and the Gaussian. Being round, they cover a straight edge by its distance alone (Gupta and Sproull). Corners
 * and tight curves need the real convolution, which comes from tables that are built on first use.
 */
public final class RadialFilter {
    static final RadialFilter CONE =
            new RadialFilter(1, r -> 1 - r, new float[] {0.941033f, -0.736605f, 0.419853f, -0.124281f});

    static final RadialFilter GAUSSIAN = new RadialFilter(
            1.5, r -> StrictMath.exp(-2 * r * r), new float[] {1.190854f, -1.566665f, 1.346205f, -0.470394f});

    private final double radius;
    private final DoubleUnaryOperator height;
    private final float[] profile;

    // Two threads may both build a table. They get the same numbers, and final fields publish them safely.
    private @Nullable QuadrantTable quadrants;
    private @Nullable DiscTable discs;

    private RadialFilter(double radius, DoubleUnaryOperator height, float[] profile) {
        this.radius = radius;
        this.height = height;
        this.profile = profile;
    }

    /**
     * Returns c such that a half-plane's coverage is {@code 1/2 + t (c0 + c1 t^2 + c2 t^4 + c3 t^6)}, where t is the
     * distance in radii, clamped to -1..1. This minimax fit is within 0.5/255, and unlike a table it vectorises.
     */
    public float[] profile() {
        return profile;
    }

    /** Returns the coverage of a pixel whose centre lies {@code distance} inside a straight edge. */
    public double halfPlane(double distance) {
        double t = Math.max(-1, Math.min(1, distance / radius));
        double square = t * t;
        return 0.5 + t * (profile[0] + square * (profile[1] + square * (profile[2] + square * profile[3])));
    }

    public QuadrantTable quadrants() {
        QuadrantTable table = quadrants;
        if (table == null) {
            table = new QuadrantTable(radius, height);
            quadrants = table;
        }
        return table;
    }

    public DiscTable discs() {
        DiscTable table = discs;
        if (table == null) {
            table = new DiscTable(radius, quadrants());
            discs = table;
        }
        return table;
    }
}
