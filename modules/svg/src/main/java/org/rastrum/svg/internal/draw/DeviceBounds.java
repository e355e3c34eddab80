package org.rastrum.svg.internal.draw;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.function.IntPredicate;

/** Finds the pixels that a {@code Graphics2D} can reach. It has no method for that, but {@code hitClip} knows. */
final class DeviceBounds {
    private static final int FAR = 1 << 28;

    private DeviceBounds() {}

    /** Takes graphics with no transform. */
    static Rectangle of(Graphics2D g) {
        int left = first(x -> g.hitClip(-FAR, -FAR, x + 1 + FAR, 2 * FAR));
        int top = first(y -> g.hitClip(-FAR, -FAR, 2 * FAR, y + 1 + FAR));
        int right = first(x -> !g.hitClip(x, -FAR, FAR - x, 2 * FAR));
        int bottom = first(y -> !g.hitClip(-FAR, y, 2 * FAR, FAR - y));
        return new Rectangle(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
    }

    /** Bisects for where a test starts to hold. */
    private static int first(IntPredicate holds) {
        int low = -FAR;
        int high = FAR;
        while (low < high) {
            int middle = (low + high) >> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
