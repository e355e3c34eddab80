package org.rastrum.internal.triangle.raster;

import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Primitive;

/** Turns any 3D primitive into spans, by the algorithm that its kind and the draw's settings call for. */
public final class SpanRasterizer {
    private final TileWindow window = new TileWindow();
    private final TileTriangle triangle = new TileTriangle();
    private final TileLine line = new TileLine();
    private final DiamondExitLine diamondExit = new DiamondExitLine();
    private final SmoothLine smooth = new SmoothLine();
    private final PointRasterizer points = new PointRasterizer();

    public void begin(Draw draw, Tile tile) {
        window.set(tile, draw.clip);
        points.begin(draw);
    }

    /** Appends the spans of the primitive with this record. There must be {@linkplain Spans#hasRoom room}. */
    public void rasterize(Draw draw, int[] words, int record, Spans spans) {
        int corners = draw.rasterizedCorners();
        if (corners == 1) {
            points.rasterize(draw, words[record + Primitive.VERTICES], record, window, spans);
        } else if (corners == 2 && line.load(draw, words, record, window)) {
            if (draw.samples > 1 || draw.isFiltered()) {
                smooth.rasterize(line, record, draw, window, spans);
            } else {
                diamondExit.rasterize(line, record, draw.state.lineWidth(), window, spans);
            }
        } else if (corners == 3 && triangle.load(draw, words, record, window)) {
            TriangleSpans.rasterize(triangle, record, draw.samples, spans);
        }
    }
}
