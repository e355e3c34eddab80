package org.rastrum.internal.triangle.raster;

import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;

/** Turns any 3D primitive into spans, by the algorithm that its kind and the draw's settings call for. */
public final class SpanRasterizer {
    private final TileWindow window = new TileWindow();
    private final Span span = new Span();
    private final TileTriangle triangle = new TileTriangle();
    private final TileLine line = new TileLine();
    private final DiamondExitLine diamondExit = new DiamondExitLine();
    private final SmoothLine smooth = new SmoothLine();

    public void begin(Draw draw, Tile tile) {
        window.set(tile, draw.clip);
    }

    public void rasterize(Draw draw, int[] words, int record, Span.Sink sink) {
        int corners = draw.rasterizedCorners();
        if (corners == 1) {
            PointRasterizer.rasterize(draw, words[record + Primitive.VERTICES], window, span, sink);
        } else if (corners == 2 && line.load(draw, words, record, window)) {
            if (draw.samples > 1 || draw.isFiltered()) {
                smooth.rasterize(line, draw, window, span, sink);
            } else {
                diamondExit.rasterize(line, draw.state.lineWidth(), window, span, sink);
            }
        } else if (corners == 3 && triangle.load(draw, words, record, window)) {
            TriangleSpans.rasterize(triangle, draw.samples, span, sink);
        }
    }
}
