package org.rastrum.internal.raster;

import static org.rastrum.internal.draw.Subpixel.HALF;
import static org.rastrum.internal.draw.Subpixel.ONE;

import org.rastrum.internal.draw.Draw;
import org.rastrum.internal.draw.Subpixel;
import org.rastrum.internal.draw.VertexStore;
import org.rastrum.internal.kernel.Bits;
import org.rastrum.internal.tile.Depth;

/** Rasterizes a 3D point as a square. One of size 1 lights the pixel that holds it. */
public final class PointRasterizer {
    private PointRasterizer() {}

    public static void rasterize(Draw draw, int vertex, TileWindow window, Span span, Span.Sink sink) {
        int[] store = draw.store.words();
        int centreX = store[vertex + VertexStore.X] - window.originX;
        int centreY = store[vertex + VertexStore.Y] - window.originY;
        int depth = Depth.of(Bits.toFloat(store[vertex + VertexStore.Z]) + draw.depthBias(0));
        float size = draw.state.pointSize();
        int half = draw.samples == 1 ? Math.max(1, Math.round(size)) * HALF : Math.round(size * HALF);
        int margin = Subpixel.sampleMargin(draw.samples);
        int left = Math.max(window.left, Subpixel.firstPixel(centreX - half + 1, margin));
        int right = Math.min(window.right, Subpixel.lastPixel(centreX + half, margin));
        int top = Math.max(window.top, Subpixel.firstPixel(centreY - half + 1, margin));
        int bottom = Math.min(window.bottom, Subpixel.lastPixel(centreY + half, margin));
        for (int y = top; y <= bottom && left <= right; y++) {
            for (int x = left; x <= right; x++) {
                int mask = coveredSamples(x * ONE - centreX, y * ONE - centreY, half, draw.samples);
                span.set(x, mask, Span.FULL_COVERAGE, depth);
            }
            sink.accept(span, y, left, right);
        }
    }

    private static int coveredSamples(int cornerX, int cornerY, int half, int samples) {
        int mask = 0;
        for (int sample = 0; sample < samples; sample++) {
            int dx = cornerX + Subpixel.sampleX(samples, sample);
            int dy = cornerY + Subpixel.sampleY(samples, sample);
            mask |= dx > -half && dx <= half && dy > -half && dy <= half ? 1 << sample : 0;
        }
        return mask;
    }
}
