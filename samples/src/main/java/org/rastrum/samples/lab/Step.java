package org.rastrum.samples.lab;

import java.util.Locale;

/**
 * One step of an algorithm: the pixels that it lights, and the number that it decided by.
 *
 * @param x the first pixel's column
 * @param y its row
 * @param length how many pixels to the right it lights
 * @param note the decision variable
 */
record Step(int x, int y, int length, String note) {
    static Step at(long x, long y, String name, double value) {
        String number =
                value == Math.rint(value) ? Long.toString((long) value) : String.format(Locale.ROOT, "%.2f", value);
        return new Step((int) x, (int) y, 1, name + " = " + number);
    }
}
