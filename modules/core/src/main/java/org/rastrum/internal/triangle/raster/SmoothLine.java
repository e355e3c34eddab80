package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Subpixel.ONE;

import org.rastrum.internal.ground.filter.BoxFilter;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Subpixel;

/** Rasterizes a 3D line as a rectangle of its true width: convolved with a filter, or else tested at each sample. */
public final class SmoothLine {
    /** From a pixel's centre to its corners. */
    private static final float PIXEL_RADIUS = 0.71f;

    // The start in pixels, the unit direction, and the rectangle's sizes.
    private float startX;
    private float startY;
    private float directionX;
    private float directionY;
    private float length;
    private float halfWidth;

    public void rasterize(TileLine line, Draw draw, TileWindow window, Span span, Span.Sink sink) {
        double dx = line.x1 - line.x0;
        double dy = line.y1 - line.y0;
        double subpixels = Math.sqrt(dx * dx + dy * dy);
        startX = (float) line.x0 / ONE;
        startY = (float) line.y0 / ONE;
        directionX = (float) (dx / subpixels);
        directionY = (float) (dy / subpixels);
        length = (float) (subpixels / ONE);
        halfWidth = draw.state.lineWidth() / 2;

        float blur = Math.max(PIXEL_RADIUS, (float) draw.lineFilter.radius());
        float reach = halfWidth + blur;
        float margin = reach + blur;
        int top = Math.max(window.top, (int) Math.floor(Math.min(line.y0, line.y1) / (float) ONE - margin));
        int bottom = Math.min(window.bottom, (int) (Math.max(line.y0, line.y1) / (float) ONE + margin));
        int boxLeft = Math.max(window.left, (int) Math.floor(Math.min(line.x0, line.x1) / (float) ONE - margin));
        int boxRight = Math.min(window.right, (int) (Math.max(line.x0, line.x1) / (float) ONE + margin));
        for (int y = top; y <= bottom; y++) {
            int left = boxLeft;
            int right = boxRight;
            if (directionY != 0) {
                float crossing = startX + (y + 0.5f - startY) * directionX / directionY;
                float spread = reach / Math.abs(directionY);
                left = Math.max(left, (int) Math.floor(crossing - spread));
                right = Math.min(right, (int) Math.floor(crossing + spread));
            }
            for (int x = left; x <= right; x++) {
                int depth = line.depthAt(along(x + 0.5f, y + 0.5f) / length);
                if (draw.isFiltered()) {
                    span.setFiltered(x, draw.samples, coverage(draw.lineFilter, x + 0.5f, y + 0.5f), depth);
                } else {
                    span.set(x, coveredSamples(x, y, draw.samples), Span.FULL_COVERAGE, depth);
                }
            }
            if (left <= right) {
                sink.accept(span, y, left, right);
            }
        }
    }

    private double coverage(Filter filter, float x, float y) {
        float start = -along(x, y);
        float side = -across(x, y);
        return filter.isRadial()
                ? filter.radial().quadrants().rectangle(start, start + length, side - halfWidth, side + halfWidth)
                : BoxFilter.rectangle(
                        start, start + length, side - halfWidth, side + halfWidth, directionX, directionY);
    }

    private int coveredSamples(int x, int y, int samples) {
        int mask = 0;
        for (int sample = 0; sample < samples; sample++) {
            float sx = x + (float) Subpixel.sampleX(samples, sample) / ONE;
            float sy = y + (float) Subpixel.sampleY(samples, sample) / ONE;
            float along = along(sx, sy);
            float across = across(sx, sy);
            mask |= along >= 0 && along < length && across >= -halfWidth && across < halfWidth ? 1 << sample : 0;
        }
        return mask;
    }

    private float along(float x, float y) {
        return (x - startX) * directionX + (y - startY) * directionY;
    }

    private float across(float x, float y) {
        return (y - startY) * directionX - (x - startX) * directionY;
    }
}
