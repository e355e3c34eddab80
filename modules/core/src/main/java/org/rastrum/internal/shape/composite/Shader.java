package org.rastrum.internal.shape.composite;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Matrices;
import org.rastrum.paint.ImagePaint;
import org.rastrum.paint.LinearGradient;
import org.rastrum.paint.Paint;
import org.rastrum.paint.PixelSource;
import org.rastrum.paint.RadialGradient;

/** A paint, placed on the surface. A pixel's colour depends on its position alone, not on the run that it is in. */
public interface Shader extends PixelSource {
    /**
     * Places a paint, or returns null if its transform collapses it.
     *
     * @param earlier a shader whose tables may be shared if they suit
     */
    static @Nullable Shader of(Paint paint, Matrix3x2d userToDevice, @Nullable Shader earlier) {
        Matrix3x2d toPaint =
                Matrices.copyOf(userToDevice).mul(paint.transform()).invert();
        if (!Matrices.isFinite(toPaint)) {
            return null;
        }
        ColorRamp known = earlier instanceof GradientShader gradient ? gradient.ramp() : null;
        if (paint instanceof LinearGradient linear) {
            return GradientShader.linear(linear, toPaint, ColorRamp.of(linear.stops(), known));
        }
        if (paint instanceof RadialGradient radial) {
            return GradientShader.radial(radial, toPaint, ColorRamp.of(radial.stops(), known));
        }
        return new ImageShader((ImagePaint) paint, toPaint);
    }
}
