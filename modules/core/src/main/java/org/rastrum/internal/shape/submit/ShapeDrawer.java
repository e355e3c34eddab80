package org.rastrum.internal.shape.submit;

import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.PackedMask;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.analytic.BarCoverage;
import org.rastrum.internal.shape.analytic.DiscCoverage;
import org.rastrum.internal.shape.composite.Compositor;
import org.rastrum.internal.shape.coverage.Coverage;
import org.rastrum.internal.shape.coverage.SpanKernels;
import org.rastrum.internal.shape.plot.BresenhamLine;
import org.rastrum.internal.shape.plot.FloodFill;
import org.rastrum.internal.shape.plot.LinePiece;
import org.rastrum.internal.shape.plot.MidpointCircle;
import org.rastrum.internal.shape.plot.MidpointEllipse;
import org.rastrum.internal.shape.plot.PixelSet;
import org.rastrum.internal.shape.plot.Sector;
import org.rastrum.internal.shape.plot.SupercoverLine;
import org.rastrum.internal.shape.polygon.Cells;
import org.rastrum.internal.shape.polygon.Edges;
import org.rastrum.internal.shape.polygon.PathFiller;

/** The tile stage of 2D: for each shape in turn, rasterize it to coverage, clip that, and composite it. */
final class ShapeDrawer {
    static final Scratch<ShapeDrawer> SCRATCH = new Scratch<>(ShapeDrawer.class, ShapeDrawer::new);

    private final Worker worker;
    private final Coverage coverage = new Coverage();
    private final Cells cells = new Cells();
    private final PixelSet pixels = new PixelSet(coverage);
    private final BresenhamLine line = new BresenhamLine();
    private final BarCoverage bars = new BarCoverage();

    private final PathFiller filler = new PathFiller(cells);
    private final PackedMask recordedMask = new PackedMask(0, 0);
    private final Compositor compositor;
    private final ClipMask clipMask;

    private ShapeDrawer(Worker worker) {
        this.worker = worker;
        compositor = new Compositor(worker);
        clipMask = new ClipMask(worker, filler, coverage);
    }

    void draw(ShapeList shapes, LongPaths longPaths, Bins bins, int from, int to, Tile tile) {
        int[] words = bins.words();
        int[] records = bins.payloads();
        // A tile's shapes are scattered in memory that other cores wrote. Touching them all now overlaps the waits.
        int sum = 0;
        for (int entry = from; entry < to; entry++) {
            int record = records[entry];
            if (words[record + ShapeRecord.FORM] != ShapeRecord.OPAQUE_PIECE) {
                sum += shapes.touch(words[record + ShapeRecord.SHAPE]);
            }
        }
        worker.keep(sum);
        for (int entry = from, end; entry < to; entry = end) {
            int record = records[entry];
            end = entry + 1;
            if (words[record + ShapeRecord.FORM] == ShapeRecord.OPAQUE_PIECE) {
                LinePiece.draw(words, record + ShapeRecord.HEADER, tile.color());
                continue;
            }
            // The segments of a plotted path are several entries, and are blended together.
            int shape = words[record + ShapeRecord.SHAPE];
            while (end < to
                    && words[records[end] + ShapeRecord.SHAPE] == shape
                    && words[records[end] + ShapeRecord.FORM] != ShapeRecord.OPAQUE_PIECE) {
                end++;
            }
            drawShape(shapes, shape, longPaths, bins, entry, end, tile);
        }
    }

    private void drawShape(ShapeList shapes, int shape, LongPaths longPaths, Bins bins, int entry, int end, Tile tile) {
        Style style = shapes.style(shape);
        ClipPath clipPath = style.clip().path();
        ClipMask.Extent extent = clipPath == null ? ClipMask.Extent.ALL : clipMask.select(clipPath, tile);
        if (extent == ClipMask.Extent.NOTHING
                || !openWindow(shapes, shape, style.clip().bounds(), tile)) {
            return;
        }
        int[] words = bins.words();
        int record = bins.payloads()[entry];
        if (words[record + ShapeRecord.FORM] == ShapeRecord.MASKED) {
            int at = record + ShapeRecord.HEADER;
            recordedMask.show(words, record + ShapeRecord.MASK_HEADER, words[at + 2], words[at + 3]);
            drawMask(recordedMask, words[at], words[at + 1], style, shapes.color(shape), extent, tile);
            return;
        }
        if (shapes.kind(shape) == ShapeKind.MASK) {
            int x = (int) shapes.numbers()[shapes.offset(shape)];
            int y = (int) shapes.numbers()[shapes.offset(shape) + 1];
            drawMask(shapes.attachment(shape, PackedMask.class), x, y, style, shapes.color(shape), extent, tile);
            return;
        }
        boolean solid = words[record + ShapeRecord.FORM] == ShapeRecord.SOLID || shapes.kind(shape) == ShapeKind.BOX;
        if (solid
                && extent == ClipMask.Extent.ALL
                && compositor.fillWindow(coverage, style.ink(), shapes.color(shape), tile)) {
            return;
        }
        coverage.begin(worker.kernels(SpanKernels.TWINS));
        if (shapes.kind(shape).isPlotted()) {
            if (extent == ClipMask.Extent.ALL && style.ink().replaces(shapes.color(shape))) {
                pixels.beginOpaque(tile.color(), shapes.color(shape));
            } else {
                pixels.begin();
            }
        }
        if (solid) {
            coverage.fillWindow();
        } else {
            rasterize(shapes, shape, longPaths, bins, entry, end);
        }
        composite(style, shapes.color(shape), extent, tile);
    }

    private void drawMask(PackedMask mask, int x, int y, Style style, int color, ClipMask.Extent extent, Tile tile) {
        if (!coverage.narrow(x, y, x + mask.width, y + mask.height)) {
            return;
        }
        int column = coverage.originX + coverage.left - x;
        int row = coverage.originY + coverage.top - y;
        if (extent == ClipMask.Extent.ALL && style.ink().isPlain(color)) {
            compositor.fillMask(coverage, mask, column, row, color, tile);
            return;
        }
        coverage.begin(worker.kernels(SpanKernels.TWINS));
        coverage.addBox(coverage.left, coverage.top, coverage.right, coverage.bottom);
        int width = coverage.right - coverage.left;
        int first = (coverage.top << Tile.SHIFT) + coverage.left;
        mask.read(column, row, width, coverage.bottom - coverage.top, coverage.values, first, Tile.SIZE);
        composite(style, color, extent, tile);
    }

    private void composite(Style style, int color, ClipMask.Extent extent, Tile tile) {
        if (extent == ClipMask.Extent.SOME) {
            coverage.expandRuns();
            coverage.kernels().mask(coverage.chunks, coverage.count, coverage.values, clipMask.values, -1);
        }
        compositor.draw(coverage, style.ink(), color, tile);
    }

    private boolean openWindow(ShapeList shapes, int shape, Rect clip, Tile tile) {
        coverage.moveTo(tile.left(), tile.top());
        if (shapes.kind(shape) != ShapeKind.BOX) {
            return coverage.narrow(clip.left(), clip.top(), clip.right(), clip.bottom());
        }
        double[] n = shapes.numbers();
        int at = shapes.offset(shape);
        return coverage.narrow((int) n[at], (int) n[at + 1], (int) n[at + 2], (int) n[at + 3]);
    }

    private void rasterize(ShapeList shapes, int shape, LongPaths longPaths, Bins bins, int entry, int end) {
        double[] n = shapes.numbers();
        int at = shapes.offset(shape);
        switch (shapes.kind(shape)) {
            case BOX, MASK -> throw new AssertionError("needs no rasterizer");
            case BAR -> bars.cover(coverage, shapes.style(shape).filter(), n, at);
            case DISC ->
                DiscCoverage.cover(coverage, shapes.style(shape).filter(), n[at], n[at + 1], n[at + 2], n[at + 3]);
            case FILL, STROKE -> path(shapes, shape, longPaths, bins.words(), bins.payloads()[entry]);
            case TRACE, LINE -> segments(bins, entry, end);
            case SUPERCOVER -> SupercoverLine.plot(n[at], n[at + 1], n[at + 2], n[at + 3], pixels);
            case OVAL -> oval(n, at, shapes.attachment(shape, Sector.class));
            case FILLED_OVAL -> filledOval(n, at);
            case REGION -> {
                pixels.openWindow();
                shapes.attachment(shape, FloodFill.class).fill(pixels, cells);
                cells.resolve(coverage);
            }
        }
    }

    private void path(ShapeList shapes, int shape, LongPaths longPaths, int[] words, int record) {
        filler.begin(shapes.style(shape).filter(), coverage);
        if (LongPaths.isLong(shapes.range(shape))) {
            for (int part = longPaths.firstPart(shape), end = longPaths.firstPart(shape + 1); part < end; part++) {
                filler.gather(longPaths.grid(part), 0);
            }
        } else {
            filler.gather(words, record + ShapeRecord.HEADER);
        }
        filler.fill(shapes.fillRule(shape), coverage);
    }

    private void segments(Bins bins, int from, int to) {
        int[] words = bins.words();
        for (int entry = from; entry < to; entry++) {
            int at = bins.payloads()[entry] + ShapeRecord.HEADER;
            double x0 = Edges.get(words, at);
            double y0 = Edges.get(words, at + 2);
            double x1 = Edges.get(words, at + 4);
            double y1 = Edges.get(words, at + 6);
            line.plot(x0, y0, x1, y1, pixels);
        }
    }

    private void oval(double[] n, int at, Sector sector) {
        if (n[at + 2] == n[at + 3]) {
            MidpointCircle.plot((long) n[at], (long) n[at + 1], (long) n[at + 2], sector, pixels);
        } else {
            MidpointEllipse.plot((long) n[at], (long) n[at + 1], (long) n[at + 2], (long) n[at + 3], pixels);
        }
    }

    private void filledOval(double[] n, int at) {
        pixels.openWindow();
        if (n[at + 2] == n[at + 3]) {
            MidpointCircle.fill((long) n[at], (long) n[at + 1], (long) n[at + 2], pixels, cells);
        } else {
            MidpointEllipse.fill((long) n[at], (long) n[at + 1], (long) n[at + 2], (long) n[at + 3], pixels, cells);
        }
        cells.resolve(coverage);
    }
}
