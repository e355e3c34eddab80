package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Subpixel.HALF;
import static org.rastrum.internal.triangle.data.Subpixel.ONE;

import org.rastrum.internal.ground.filter.BoxFilter;
import org.rastrum.internal.ground.filter.DiscTable;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;

/** Rasterizes a 3D point: a square, which at size 1 is the pixel that holds it, or a disc convolved with a filter. */
public final class PointRasterizer {
    private PointRasterizer() {}

    public static void rasterize(Draw draw, int vertex, TileWindow window, Span span, Span.Sink sink) {
        int[] store = draw.store.words();
        int centreX = store[vertex + VertexStore.X] - window.originX;
        int centreY = store[vertex + VertexStore.Y] - window.originY;
        int depth = Depth.of(Bits.toFloat(store[vertex + VertexStore.Z]) + draw.depthBias(0));
        float size = draw.state.pointSize();
        int half = draw.samples == 1 ? Math.max(1, Math.round(size)) * HALF : Math.round(size * HALF);
        half = draw.isFiltered() ? (int) (size * HALF + draw.lineFilter.radius() * ONE) + 1 : half;
        int margin = Subpixel.sampleMargin(draw.samples);
        int left = Math.max(window.left, Subpixel.firstPixel(centreX - half + 1, margin));
        int right = Math.min(window.right, Subpixel.lastPixel(centreX + half, margin));
        int top = Math.max(window.top, Subpixel.firstPixel(centreY - half + 1, margin));
        int bottom = Math.min(window.bottom, Subpixel.lastPixel(centreY + half, margin));
        for (int y = top; y <= bottom && left <= right; y++) {
            for (int x = left; x <= right; x++) {
                int cornerX = x * ONE - centreX;
                int cornerY = y * ONE - centreY;
                if (draw.isFiltered()) {
                    span.setFiltered(x, draw.samples, disc(draw.lineFilter, cornerX, cornerY, size / 2), depth);
                } else {
                    span.set(x, coveredSamples(cornerX, cornerY, half, draw.samples), Span.FULL_COVERAGE, depth);
                }
            }
            sink.accept(span, y, left, right);
        }
    }

    private static double disc(Filter filter, int cornerX, int cornerY, double radius) {
        double dx = (double) (cornerX + HALF) / ONE;
        double dy = (double) (cornerY + HALF) / ONE;
        if (!filter.isRadial()) {
            return BoxFilter.disc(dx, dy, radius);
        }
        double distance = Math.sqrt(dx * dx + dy * dy);
        // A large disc's rim acts as a straight edge, moved in by as much as it curves away under the filter.
        return radius < DiscTable.MAX_RADIUS
                ? filter.radial().discs().coverage(distance, radius)
                : filter.radial().halfPlane(radius - distance - filter.variance() / (2 * radius));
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
