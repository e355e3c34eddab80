package org.rastrum.scene.internal.shade;

import java.util.List;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.rastrum.scene.internal.sky.Sky;
import org.rastrum.shader.Fragments;
import org.rastrum.shader.Lanes;

/** What all the shaders of one picture share. It is written before the draws, and only read while they run. */
public final class Frame {
    final Matrix4d view = new Matrix4d();
    final Matrix4d viewProjection = new Matrix4d();

    // From a pixel (x, y), the eye lies in the direction (x * scaleX + offsetX, y * scaleY + offsetY, 1).
    private float eyeScaleX;
    private float eyeOffsetX;
    private float eyeScaleY;
    private float eyeOffsetY;

    // The grey of the depth shading is distance * scale + offset.
    float depthScale;
    float depthOffset;

    List<Lamp> lamps = List.of();

    /** The strength of the classic studio's surroundings. */
    float ambient;

    /** The factor on the light that materials give off. */
    float exposure;

    final Surroundings surroundings = new Surroundings();
    final Backdrop backdrop = new Backdrop();

    /** From the camera's coordinates to pixels, before the divide by w. */
    private final Matrix4f toPixels = new Matrix4f();

    private final Matrix4d scratch = new Matrix4d();

    /** Sets the camera, and the viewport that its picture fills. */
    public void setCamera(Matrix4dc view, Matrix4dc projection, int x, int y, int width, int height) {
        this.view.set(view);
        projection.mul(view, viewProjection);
        toPixels.set(scratch.translation(x + width / 2.0, y + height / 2.0, 0)
                .scale(width / 2.0, -height / 2.0, 1)
                .mul(projection));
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

    public Matrix4dc viewProjection() {
        return viewProjection;
    }

    public Backdrop backdrop() {
        return backdrop;
    }

    /** Sets the eye's registers. The way to the eye follows from the pixel, which saves interpolating a position. */
    void loadEye(Fragments fragments, Registers r) {
        Lanes lanes = fragments.lanes();
        r.vx = lanes.mulAdd(fragments.x(), eyeScaleX, eyeOffsetX, lanes.temp());
        r.vy = lanes.mulAdd(fragments.y(), eyeScaleY, eyeOffsetY, lanes.temp());
        lanes.normalize(r.vx, r.vy, lanes.fill(1, r.vz));
    }

    /** Overwrites x and y of a point in the camera's coordinates with its pixel, and z with scratch. */
    void toPixels(Lanes lanes, float[] x, float[] y, float[] z) {
        // No row but the first reads x, and only the second reads y.
        lanes.transformPoint(toPixels, 0, x, y, z, x);
        lanes.transformPoint(toPixels, 1, y, y, z, y);
        float[] w = lanes.transformPoint(toPixels, 3, z, z, z, z);
        lanes.div(x, w, x);
        lanes.div(y, w, y);
    }

    /** Sets the light for the environment's shaders. The lamps carry their own exposure. */
    public void setLight(List<Lamp> lamps, Sky sky, Matrix3dc toSky, double ambient, double exposure) {
        this.lamps = lamps;
        this.exposure = (float) exposure;
        surroundings.set(sky, toSky, ambient * exposure);
    }

    /** Sets the light for the classic shaders. */
    public void setLight(List<Lamp> lamps, double ambient) {
        this.lamps = lamps;
        this.ambient = (float) ambient;
    }
}
