package org.rastrum.scene;

/** The projection of a camera in a model. It looks along its node's -Z axis, with +Y up. */
public sealed interface Lens {
    /** {@return the distance to the near plane} */
    double near();

    /** {@return the distance to the far plane, which may be infinite} */
    double far();

    /**
     * A perspective projection. The picture's shape decides the horizontal angle.
     *
     * @param fovDegrees the vertical angle of view, between 0 and 180
     * @param near the distance to the near plane, above 0
     * @param far the distance to the far plane, which may be infinite
     */
    record Perspective(double fovDegrees, double near, double far) implements Lens {
        /** Checks the ranges. */
        public Perspective {
            if (!(fovDegrees > 0 && fovDegrees < 180)) {
                throw new IllegalArgumentException(
                        "the field of view must be between 0 and 180 degrees, not " + fovDegrees);
            }
            if (!(near > 0 && far > near)) {
                throw new IllegalArgumentException(
                        "a perspective camera needs 0 < near < far, but near is " + near + " and far is " + far);
            }
        }
    }

    /**
     * A parallel projection. The picture's shape decides the width.
     *
     * @param height the height of the view, in the model's units
     * @param near the distance to the near plane
     * @param far the distance to the far plane
     */
    record Orthographic(double height, double near, double far) implements Lens {
        /** Checks the ranges. */
        public Orthographic {
            if (!(height > 0 && Double.isFinite(height))) {
                throw new IllegalArgumentException("the height of the view must be above 0, not " + height);
            }
            if (!(far > near && Double.isFinite(far - near))) {
                throw new IllegalArgumentException(
                        "an orthographic camera needs near < far, but near is " + near + " and far is " + far);
            }
        }
    }
}
