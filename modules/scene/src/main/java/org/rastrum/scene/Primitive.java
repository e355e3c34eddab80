package org.rastrum.scene;

/** What a {@link Geometry} is a list of. Readers unroll strips, loops and fans into these. */
public enum Primitive {
    /** Single points. */
    POINTS(1),
    /** Separate line segments. */
    LINES(2),
    /** Separate triangles, counter-clockwise when seen from the front. */
    TRIANGLES(3);

    private final int corners;

    Primitive(int corners) {
        this.corners = corners;
    }

    /** {@return the number of vertices in one primitive} */
    public int corners() {
        return corners;
    }
}
