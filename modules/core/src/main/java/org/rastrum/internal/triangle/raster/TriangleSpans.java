package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.raster.EdgeCrossing.first;
import static org.rastrum.internal.triangle.raster.EdgeCrossing.last;

import java.util.Arrays;
import org.rastrum.internal.ground.tile.Tile;

/** Rasterizes a triangle row by row, for draws that must be shaded in order. It solves each edge for its crossing. */
public final class TriangleSpans {
    private TriangleSpans() {}

    public static void rasterize(TileTriangle t, int samples, Span span, Span.Sink sink) {
        if (samples == 1 && !t.aimAt(1, 0)) {
            return;
        }
        Arrays.fill(span.coverage, t.left, t.right + 1, Span.FULL_COVERAGE);
        for (int y = t.top; y <= t.bottom; y++) {
            int rowLeft = t.right + 1;
            int rowRight = t.left - 1;
            Arrays.fill(span.samples, t.left, t.right + 1, 0);
            for (int sample = 0; sample < samples; sample++) {
                if (samples > 1) {
                    t.aimAt(samples, sample);
                }
                int edge0 = t.b0 * y + t.c0;
                int edge1 = t.b1 * y + t.c1;
                int edge2 = t.b2 * y + t.c2;
                int left = first(t.a0, edge0, first(t.a1, edge1, first(t.a2, edge2, t.left)));
                int right = last(t.a0, edge0, last(t.a1, edge1, last(t.a2, edge2, t.right)));
                for (int x = left; x <= right; x++) {
                    span.samples[x] |= 1 << sample;
                    span.depth[sample * Tile.SIZE + x] = t.depthAt(x, y);
                }
                if (left <= right) {
                    rowLeft = Math.min(rowLeft, left);
                    rowRight = Math.max(rowRight, right);
                }
            }
            if (rowLeft <= rowRight) {
                sink.accept(span, y, rowLeft, rowRight);
            }
        }
    }
}
