package org.rastrum.scene.internal.shade;

import org.joml.Matrix4dc;
import org.joml.Vector3f;
import org.rastrum.scene.Light;

/** A light as the shader needs it: in the camera's coordinates, with its strength apart from its tint. */
public final class Lamp {
    final Light.Kind kind;
    final Vector3f position = new Vector3f();

    /** The unit vector against the direction in which it shines. */
    final Vector3f backwards = new Vector3f(0, 0, 1);

    /** The colour, scaled so that its largest channel is 1. */
    final Vector3f tint;

    final boolean white;
    final float range;

    // A spot light's cone is the square of cosine * scale + offset, clamped.
    final float coneScale;
    final float coneOffset;

    private final float intensity;
    float strength;

    public Lamp(Light light) {
        kind = light.kind();
        range = light.range();
        tint = new Vector3f(light.intensity()).max(new Vector3f());
        intensity = Math.max(tint.x, Math.max(tint.y, tint.z));
        white = tint.x == tint.y && tint.y == tint.z;
        if (intensity > 0) {
            tint.div(intensity);
        }
        double outer = StrictMath.cos(light.outerConeRadians());
        coneScale = (float) (1 / Math.max(0.001, StrictMath.cos(light.innerConeRadians()) - outer));
        coneOffset = (float) (-outer * coneScale);
    }

    /** Puts the lamp at the origin of a matrix, shining along its -Z axis. */
    public void place(Matrix4dc toCamera) {
        position.set(toCamera.m30(), toCamera.m31(), toCamera.m32());
        shineFrom(toCamera.m20(), toCamera.m21(), toCamera.m22());
    }

    public void setExposure(double exposure) {
        strength = (float) (intensity * exposure);
    }

    void shineFrom(double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length > 0) {
            backwards.set(x / length, y / length, z / length);
        } else {
            backwards.zero();
        }
    }
}
