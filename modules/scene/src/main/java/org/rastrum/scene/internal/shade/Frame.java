package org.rastrum.scene.internal.shade;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** What all the shaders of one picture share. It is written before the draws, and only read while they run. */
public final class Frame {
    final Matrix4d view = new Matrix4d();
    final Matrix4d viewProjection = new Matrix4d();

    // From a pixel (x, y), the eye lies in the direction (x * scaleX + offsetX, y * scaleY + offsetY, 1).
    float eyeScaleX;
    float eyeOffsetX;
    float eyeScaleY;
    float eyeOffsetY;

    // The grey of the depth shading is distance * scale + offset.
    float depthScale;
    float depthOffset;

    List<Lamp> lamps = List.of();
    float ambient;

    /** Sets the camera, and the viewport that its picture fills. */
    public void setCamera(Matrix4dc view, Matrix4dc projection, int x, int y, int width, int height) {
        this.view.set(view);
        projection.mul(view, viewProjection);
        // Under a parallel projection m23 is 0, and the eye lies straight ahead of every pixel.
        double slopeX = 2 * projection.m23() / (projection.m00() * width);
        double slopeY = -2 * projection.m23() / (projection.m11() * height);
        eyeScaleX = (float) slopeX;
        eyeOffsetX = (float) (-slopeX * (x + width / 2.0));
        eyeScaleY = (float) slopeY;
        eyeOffsetY = (float) (-slopeY * (y + height / 2.0));
    }

    public Matrix4dc view() {
        return view;
    }

    /** Sets the distances that the depth shading shows as white and as black. */
    public void setDepthRange(double white, double black) {
        boolean flat = !(black - white > 1e-6 * Math.abs(black));
        depthScale = flat ? 0 : (float) (-1 / (black - white));
        depthOffset = flat ? 1 : (float) (black / (black - white));
    }

    public void setLight(List<Lamp> lamps, double ambient) {
        this.lamps = lamps;
        this.ambient = (float) ambient;
    }
}
