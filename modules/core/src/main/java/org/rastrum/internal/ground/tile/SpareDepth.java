package org.rastrum.internal.ground.tile;

/**
 * A worker's depth plane that no tile needs. When a pass ends by clearing depth, each tile hands its plane on to the
 * next, so depth stays in the core's cache and never goes out to memory.
 */
final class SpareDepth {
    private static final int[] NONE = {};

    /** One for plain and one for multisampled surfaces. */
    private final int[][] planes = {NONE, NONE};

    /** Returns a plane with any content. */
    int[] take(int length) {
        int[] spare = planes[kind(length)];
        planes[kind(length)] = NONE;
        return spare.length == 0 ? new int[length] : spare;
    }

    /** Takes a plane if there is room, and returns what its tile is left with. */
    int[] offer(int[] plane) {
        if (plane.length == 0 || planes[kind(plane.length)].length > 0) {
            return plane;
        }
        planes[kind(plane.length)] = plane;
        return NONE;
    }

    private static int kind(int length) {
        return length == Tile.PLANE ? 0 : 1;
    }
}
