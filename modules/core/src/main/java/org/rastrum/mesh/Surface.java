package org.rastrum.mesh;

import org.joml.Vector3fc;

/** A surface over the unit square. Seen from its front, u runs to the right and v upwards. */
@FunctionalInterface
public interface Surface {
    /**
     * {@return the point at (u, v)} For the normals, u also goes a thousandth past 0 and 1.
     *
     * @param u from 0 to 1
     * @param v from 0 to 1
     */
    Vector3fc at(double u, double v);
}
