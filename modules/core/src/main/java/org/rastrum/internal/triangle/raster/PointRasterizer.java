package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Subpixel.HALF;
import static org.rastrum.internal.triangle.data.Subpixel.ONE;

import org.rastrum.internal.ground.filter.BoxFilter;
import org.rastrum.internal.ground.filter.DiscTable;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.Depth;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;
import org.rastrum.internal.triangle.data.Subpixel;
import org.rastrum.internal.triangle.data.VertexStore;

/** Rasterizes a 3D point: a square, which at size 1 is the pixel that holds it, or a disc convolved with a filter. */
final class PointRasterizer {
    private PointRasterizer() {}

    static void rasterize(Draw draw, int[] words, int record, TileWindow window, Spans spans) {
        int centreX = words[record + VertexStore.X] - window.originX;
        int centreY = words[record + VertexStore.Y] - window.originY;
        int depth = Depth.of(draw.depthOf(words[record + VertexStore.Z]) + draw.depthBias(0));
        int reach = words[record + Primitive.REACH];
        int margin = Subpixel.sampleMargin(draw.samples);
        int left = Math.max(window.left, Subpixel.firstPixel(centreX - reach + 1, margin));
        int right = Math.min(window.right, Subpixel.lastPixel(centreX + reach, margin));
        int top = Math.max(window.top, Subpixel.firstPixel(centreY - reach + 1, margin));
        int bottom = Math.min(window.bottom, Subpixel.lastPixel(centreY + reach, margin));
        for (int y = top; y <= bottom && left <= right; y++) {
            int span = spans.count++;
            spans.set(span, y, depth, 0);
            if (draw.isFiltered()) {
                spans.beginFiltered(span, draw.samples);
                for (int x = left; x <= right; x++) {
                    double share = disc(
                            draw.lineFilter,
                            x * ONE - centreX,
                            y * ONE - centreY,
                            draw.pointSize(words, record + Primitive.HEADER) / 2);
                    spans.coverPartly(span, draw.samples, x, share);
                }
            } else if (draw.samples == 1) {
                spans.covered[span] = Spans.columns(left, right);
            } else {
                for (int sample = 0; sample < draw.samples; sample++) {
                    // From the centre to this sample of the row's first pixel.
                    int dx = Subpixel.sampleX(draw.samples, sample) - centreX;
                    int dy = Subpixel.sampleY(draw.samples, sample) - centreY + y * ONE;
                    int first = Math.max(left, ((-reach - dx) >> Subpixel.BITS) + 1);
                    int last = Math.min(right, (reach - dx) >> Subpixel.BITS);
                    boolean inside = dy > -reach && dy <= reach && first <= last;
                    spans.covered[sample * Spans.CAPACITY + span] = inside ? Spans.columns(first, last) : 0;
                }
            }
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
}
