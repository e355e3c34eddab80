package org.rastrum.internal.ground.tile;

/** The pixels {@code [left, right) x [top, bottom)}. */
public record Rect(int left, int top, int right, int bottom) {
    /** Returns the part of the given rectangle that lies in this one. Any ints will do. */
    public Rect intersect(int x, int y, int width, int height) {
        int newLeft = Math.min(Math.max(left, x), right);
        int newTop = Math.min(Math.max(top, y), bottom);
        return new Rect(newLeft, newTop, (int) Math.max(newLeft, Math.min(right, (long) x + width)), (int)
                Math.max(newTop, Math.min(bottom, (long) y + height)));
    }

    public boolean isEmpty() {
        return left >= right || top >= bottom;
    }
}
