package org.rastrum.awt.internal.text;

import java.util.Arrays;

/** Positions on one axis that must go to given targets, in order. All others move in proportion between them. */
final class Pins {
    /** Edges closer than this share a pin. */
    private static final double SAME_EDGE_PIXELS = 0.2;

    private double[] positions = new double[8];
    private double[] targets = new double[8];
    private int count;

    /** Adds a pin, unless it would cross another or there is one near it. */
    void add(double position, double target) {
        int after = firstFrom(position);
        boolean inOrder = (after == 0 || targets[after - 1] < target) && (after == count || targets[after] > target);
        if (inOrder && !hasNear(position)) {
            insert(position, target);
        }
    }

    /** A flat foot and a bowl's that overshoots it go to the same row. Kept apart, the bowl's would sink a row. */
    void addShared(double position, double target) {
        for (int i = 0; i < count; i++) {
            if (targets[i] == target && !hasNear(position)) {
                insert(position, target);
                return;
            }
        }
        add(position, target);
    }

    boolean hasNear(double position) {
        int pin = firstFrom(position - SAME_EDGE_PIXELS);
        return pin < count && positions[pin] < position + SAME_EDGE_PIXELS;
    }

    double targetNear(double position) {
        return targets[firstFrom(position - SAME_EDGE_PIXELS)];
    }

    double move(double position) {
        int after = firstFrom(position);
        if (after == 0 || after == count) {
            int outermost = Math.max(0, after - 1);
            return position + targets[outermost] - positions[outermost];
        }
        double share = (position - positions[after - 1]) / (positions[after] - positions[after - 1]);
        return targets[after - 1] + share * (targets[after] - targets[after - 1]);
    }

    private int firstFrom(double position) {
        int pin = 0;
        while (pin < count && positions[pin] < position) {
            pin++;
        }
        return pin;
    }

    private void insert(double position, double target) {
        if (count == positions.length) {
            positions = Arrays.copyOf(positions, 2 * count);
            targets = Arrays.copyOf(targets, 2 * count);
        }
        int at = firstFrom(position);
        System.arraycopy(positions, at, positions, at + 1, count - at);
        System.arraycopy(targets, at, targets, at + 1, count - at);
        positions[at] = position;
        targets[at] = target;
        count++;
    }
}
