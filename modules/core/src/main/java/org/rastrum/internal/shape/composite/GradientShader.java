package org.rastrum.internal.shape.composite;

import java.util.Arrays;
import org.joml.Matrix3x2d;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.paint.LinearGradient;
import org.rastrum.paint.RadialGradient;
import org.rastrum.paint.Spread;

/** Gradients: each kind works out an offset at the pixel's centre, and looks it up in a ramp. */
sealed interface GradientShader extends Shader {
    /** How far out the focus may lie, in radii. On the circle itself, half the plane would have no offset. */
    double FURTHEST_FOCUS = 0.999;

    ColorRamp ramp();

    static GradientShader linear(LinearGradient gradient, Matrix3x2d m, ColorRamp ramp) {
        double dx = gradient.x1() - gradient.x0();
        double dy = gradient.y1() - gradient.y0();
        double squared = dx * dx + dy * dy;
        if (!(squared > 0)) {
            return new Flat(ramp);
        }
        double perX = (m.m00 * dx + m.m01 * dy) / squared;
        double perY = (m.m10 * dx + m.m11 * dy) / squared;
        double atOrigin = ((m.m20 - gradient.x0()) * dx + (m.m21 - gradient.y0()) * dy) / squared;
        return new Linear(ramp, gradient.spread(), perX, perY, atOrigin);
    }

    static GradientShader radial(RadialGradient gradient, Matrix3x2d toPaint, ColorRamp ramp) {
        double radius = gradient.radius();
        if (!(radius > 0)) {
            return new Flat(ramp);
        }
        double centreX = (gradient.cx() - gradient.focusX()) / radius;
        double centreY = (gradient.cy() - gradient.focusY()) / radius;
        double pull = Math.min(1, FURTHEST_FOCUS / Transforms.length(centreX, centreY));
        Matrix3x2d fromFocus = new Matrix3x2d()
                .translate(centreX * pull, centreY * pull)
                .scale(1 / radius)
                .translate(-gradient.cx(), -gradient.cy())
                .mul(toPaint);
        return new Radial(ramp, gradient.spread(), fromFocus, centreX * pull, centreY * pull);
    }

    /** A gradient with no extent. */
    record Flat(ColorRamp ramp) implements GradientShader {
        @Override
        public void read(int x, int y, int count, int[] out, int at) {
            Arrays.fill(out, at, at + count, ramp.last());
        }
    }

    /** The offset is a plane over the surface. */
    record Linear(ColorRamp ramp, Spread spread, double perX, double perY, double atOrigin) implements GradientShader {
        @Override
        public boolean isOpaque() {
            return ramp.isOpaque(spread);
        }

        @Override
        public void read(int x, int y, int width, int height, int[] out, int at, int stride) {
            for (int row = 0; row < height; row++) {
                if (row > 0 && perY == 0) {
                    System.arraycopy(out, at, out, at + row * stride, width);
                } else {
                    read(x, y + row, width, out, at + row * stride);
                }
            }
        }

        @Override
        public void read(int x, int y, int count, int[] out, int at) {
            double atRow = atOrigin + (y + 0.5) * perY;
            if (perX == 0) {
                Arrays.fill(out, at, at + count, ramp.at(atRow, spread));
                return;
            }
            for (int i = 0; i < count; i++) {
                out[at + i] = ramp.at(atRow + (x + i + 0.5) * perX, spread);
            }
        }
    }

    /** With p and the centre c measured from the focus in radii, the offset is the t for which |p - t c| = t. */
    record Radial(ColorRamp ramp, Spread spread, Matrix3x2d fromFocus, double centreX, double centreY)
            implements GradientShader {
        @Override
        public boolean isOpaque() {
            return ramp.isOpaque(spread);
        }

        @Override
        public void read(int x, int y, int count, int[] out, int at) {
            double room = 1 - centreX * centreX - centreY * centreY;
            double scale = 1 / room;
            double rowX = Transforms.x(fromFocus, 0.5, y + 0.5);
            double rowY = Transforms.y(fromFocus, 0.5, y + 0.5);
            for (int i = 0; i < count; i++) {
                double px = rowX + (x + i) * fromFocus.m00;
                double py = rowY + (x + i) * fromFocus.m01;
                double towards = px * centreX + py * centreY;
                double offset = (Math.sqrt(towards * towards + room * (px * px + py * py)) - towards) * scale;
                out[at + i] = ramp.at(offset, spread);
            }
        }
    }
}
