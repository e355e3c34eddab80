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

    public void begin(Draw draw, Tile tile) {
        window.set(tile, draw.clip);
    }

    /** Appends a primitive's spans, marked with its id. There must be {@linkplain Spans#hasRoom room}. */
    public void rasterize(Draw draw, int[] words, int record, int id, Spans spans) {
        spans.primitive = id;
        spans.backFacing = words[record + Primitive.FLAGS] & Primitive.BACK_FACING;
        if (draw.corners == 1) {
            PointRasterizer.rasterize(draw, words, record, window, spans);
        } else if (draw.corners == 2 && line.load(draw, words, record, window)) {
            if (draw.samples > 1 || draw.isFiltered()) {
                smooth.rasterize(line, draw, window, spans);
            } else {
                diamondExit.rasterize(line, draw.state, window, spans);
            }
        } else if (draw.corners == 3 && triangle.load(draw, words, record, window)) {
            TriangleSpans.rasterize(triangle, draw.samples, spans);
        }
    }
}
