package org.rastrum.scene.internal.gltf;

import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Primitive;

/** The seven primitive modes, and how each becomes a plain list. */
enum Mode {
    POINTS(Primitive.POINTS),
    LINES(Primitive.LINES),
    LINE_LOOP(Primitive.LINES),
    LINE_STRIP(Primitive.LINES),
    TRIANGLES(Primitive.TRIANGLES),
    TRIANGLE_STRIP(Primitive.TRIANGLES),
    TRIANGLE_FAN(Primitive.TRIANGLES);

    private final Primitive primitive;

    Mode(Primitive primitive) {
        this.primitive = primitive;
    }

    /** The constants are declared in the order of their numbers in a file. */
    static Mode of(@Nullable Integer number) {
        if (number == null) {
            return TRIANGLES;
        }
        if (number < 0 || number >= values().length) {
            throw Checks.fault("mode " + number + " is unknown");
        }
        return values()[number];
    }

    Primitive primitive() {
        return primitive;
    }

    /** Tells whether this many corners end in an incomplete primitive. */
    boolean leavesOver(int corners) {
        return isList() && corners % primitive.corners() != 0;
    }

    /** Returns the indices of the separate primitives. Null, in or out, stands for the vertices in order. */
    int @Nullable [] unroll(int @Nullable [] indices, int corners) {
        if (isList() && !leavesOver(corners)) {
            return indices;
        }
        int each = primitive.corners();
        int count = isList() ? corners / each : this == LINE_LOOP ? corners : Math.max(0, corners - each + 1);
        if ((long) count * each > Integer.MAX_VALUE) {
            throw Checks.fault("it has too many vertices: " + corners);
        }
        int[] list = new int[count * each];
        for (int i = 0; i < list.length; i++) {
            int corner = corner(i / each, i % each, corners);
            list[i] = indices == null ? corner : indices[corner];
        }
        return list;
    }

    private boolean isList() {
        return this == POINTS || this == LINES || this == TRIANGLES;
    }

    private int corner(int number, int corner, int corners) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> number * primitive.corners() + corner;
            case LINE_LOOP, LINE_STRIP -> (number + corner) % corners;
            // Every other triangle of a strip swaps two corners, so that all face the same way.
            case TRIANGLE_STRIP -> number + (number % 2 == 0 || corner == 0 ? corner : 3 - corner);
            case TRIANGLE_FAN -> corner == 2 ? 0 : number + corner + 1;
        };
    }
}
