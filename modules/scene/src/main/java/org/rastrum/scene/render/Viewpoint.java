package org.rastrum.scene.render;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.rastrum.scene.Lens;

/**
 * A {@link Camera} with nothing left open. Its matrices let other draws share a picture with the model.
 *
 * @param eye where the camera stands
 * @param target a point that it looks at
 * @param up the direction that is up in the picture
 * @param lens the projection
 */
public record Viewpoint(Vector3dc eye, Vector3dc target, Vector3dc up, Lens lens) {
    /** Copies the vectors. */
    public Viewpoint {
        eye = new Vector3d(eye);
        target = new Vector3d(target);
        up = new Vector3d(up);
    }

    /** {@return the matrix from the world to the camera, which looks along its own -Z axis} */
    public Matrix4d viewMatrix() {
        return new Matrix4d().setLookAt(eye, target, up);
    }

    /**
     * {@return the matrix from the camera to clip space, in OpenGL's convention}
     *
     * @param aspect the picture's width over its height
     */
    public Matrix4d projectionMatrix(double aspect) {
        double near = lens.near();
        if (lens instanceof Lens.Perspective perspective) {
            // JOML's perspective() takes a tangent that may differ between machines.
            double top = near * halfAngleTangent(perspective.fovDegrees());
            return new Matrix4d().setFrustum(-top * aspect, top * aspect, -top, top, near, lens.far());
        }
        double height = ((Lens.Orthographic) lens).height();
        return new Matrix4d().setOrthoSymmetric(height * aspect, height, near, lens.far());
    }

    /**
     * {@return the distance along the line of sight, in the model's units, that a stored depth stands for}
     *
     * @param depth a value from the framebuffer: 0 at the near plane, 1 at the far plane
     */
    public double distance(double depth) {
        if (lens instanceof Lens.Perspective) {
            return 1 / ((1 - depth) / lens.near() + depth / lens.far());
        }
        return lens.near() + depth * (lens.far() - lens.near());
    }

    static double halfAngleTangent(double degrees) {
        return StrictMath.tan(Math.toRadians(degrees) / 2);
    }
}
