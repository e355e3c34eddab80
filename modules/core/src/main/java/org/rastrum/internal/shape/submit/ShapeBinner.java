package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.rastrum.internal.ground.bin.Bins;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.schedule.Worker;
import org.rastrum.internal.ground.tile.PackedMask;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.shape.analytic.BarCoverage;
import org.rastrum.internal.shape.outline.PathRange;
import org.rastrum.internal.shape.plot.BresenhamLine;
import org.rastrum.internal.shape.plot.FloodFill;
import org.rastrum.internal.shape.plot.LinePiece;
import org.rastrum.internal.shape.polygon.EdgeGrid;
import org.rastrum.internal.shape.polygon.Edges;
import org.rastrum.internal.shape.polygon.PathFiller;
import org.rastrum.shape.Stroke;

/** The setup stage of 2D: finds the tiles that each shape touches, and those that it covers altogether. */
final class ShapeBinner {
    static final Scratch<ShapeBinner> SCRATCH = new Scratch<>(ShapeBinner.class, ShapeBinner::new);

    private final Worker worker;
    private final LineTracer tracer = new LineTracer(this::line);
    private final BresenhamLine line = new BresenhamLine();
    private final Matrix3x2d transform = new Matrix3x2d();
    private final TileRange tiles = new TileRange();

    private Bins bins = new Bins();
    private Occlusion occlusion = new Occlusion();
    private Rect bounds = Clip.NOTHING.bounds();
    private int shape;
    private int color;
    private boolean hides;
    private boolean wantsPieces;

    /** The records of the current shape. The solid one is made when first needed. */
    private int partial;

    private int solid;

    private ShapeBinner(Worker worker) {
        this.worker = worker;
    }

    @SuppressWarnings("ReferenceEquality")
    int bin(ShapeList shapes, LongPaths longPaths, Occlusion covers, int from, int to, Bins out) {
        bins = out;
        occlusion = covers;
        for (shape = from; shape < to && (shape == from || !bins.isFull()); shape++) {
            Style style = shapes.style(shape);
            if (bounds != style.clip().bounds()) { // The write barrier is a fence, which waits for the last records.
                bounds = style.clip().bounds();
            }
            color = shapes.color(shape);
            hides = style.clip().path() == null && style.ink().hides(color);
            ShapeKind kind = shapes.kind(shape);
            // A shape is never split to fit the bins' budget, and a long path's pieces would take three times the room.
            wantsPieces = hides
                    && style.ink().shader() == null
                    && !(kind == ShapeKind.TRACE && LongPaths.isLong(shapes.range(shape)));
            partial = kind == ShapeKind.LINE || kind == ShapeKind.TRACE ? -1 : record(ShapeRecord.PARTIAL, 0);
            solid = -1;
            double[] n = shapes.numbers();
            int at = shapes.offset(shape);
            switch (kind) {
                case BOX -> box(n[at], n[at + 1], n[at + 2], n[at + 3], true);
                case BAR -> bar(style.filter(), n, at);
                case DISC ->
                    disc(n[at], n[at + 1], n[at + 2], n[at + 3], style.filter().radius() + 0.25);
                case FILL, STROKE -> path(shapes, longPaths);
                case TRACE -> {
                    tracer.begin(
                            shapes.transform(shape, transform),
                            shapes.attachment(shape, Stroke.class).isDashed());
                    worker.scratch(PathSetup.SCRATCH).trace(shapes, shape, tracer);
                }
                case LINE -> line(n[at], n[at + 1], n[at + 2], n[at + 3]);
                case SUPERCOVER -> supercover(n[at], n[at + 1], n[at + 2], n[at + 3]);
                case OVAL -> oval(n[at] + 0.5, n[at + 1] + 0.5, n[at + 2], n[at + 3], false);
                case FILLED_OVAL -> oval(n[at] + 0.5, n[at + 1] + 0.5, n[at + 2], n[at + 3], true);
                case MASK -> box(n[at], n[at + 1], n[at + 2], n[at + 3], false);
                case REGION -> region(shapes.attachment(shape, FloodFill.class));
            }
        }
        return shape;
    }

    private void box(double left, double top, double right, double bottom, boolean filled) {
        tiles.set(bounds, left, top, right - 1, bottom - 1);
        for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
            boolean tall = filled && top <= row << Tile.SHIFT && bottom >= (row + 1) << Tile.SHIFT;
            for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
                add(column, row, tall && left <= column << Tile.SHIFT && right >= (column + 1) << Tile.SHIFT);
            }
        }
    }

    private void bar(Filter filter, double[] n, int at) {
        double dx = n[at + 2] * n[at + 4];
        double dy = n[at + 3] * n[at + 4];
        double marginX = Math.abs(n[at + 3]) * n[at + 5] + filter.radius();
        double marginY = Math.abs(n[at + 2]) * n[at + 5] + filter.radius();
        boolean wide = n[at + 5] >= Tile.SIZE / 2.0;
        tiles.setLine(bounds, n[at] - dx, n[at + 1] - dy, n[at] + dx, n[at + 1] + dy, marginX, marginY);
        for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
            tiles.followLine(row);
            for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
                add(column, row, wide && BarCoverage.fillsTile(filter, n, at, column << Tile.SHIFT, row << Tile.SHIFT));
            }
        }
    }

    /** Gives each tile its own piece of a Bresenham line, or else one record of the ends for all of them to share. */
    private void line(double x0, double y0, double x1, double y1) {
        line.setBounds(bounds.left(), bounds.top(), bounds.right() - 1, bounds.bottom() - 1);
        line.start(x0, y0, x1, y1);
        boolean inPieces = wantsPieces && LinePiece.fits(line);
        for (int record = -1; line.nextPiece(); ) {
            if (inPieces) {
                record = record(ShapeRecord.OPAQUE_PIECE, LinePiece.WORDS);
                LinePiece.write(line, color, bins.words(), record + ShapeRecord.HEADER);
            } else if (record < 0) {
                record = recordEnds(x0, y0, x1, y1);
            }
            bins.add((line.y() >> Tile.SHIFT) * bins.tileColumns() + (line.x() >> Tile.SHIFT), record);
        }
    }

    private int recordEnds(double x0, double y0, double x1, double y1) {
        int record = record(ShapeRecord.PARTIAL, 8);
        int at = record + ShapeRecord.HEADER;
        Edges.put(bins.words(), at, x0);
        Edges.put(bins.words(), at + 2, y0);
        Edges.put(bins.words(), at + 4, x1);
        Edges.put(bins.words(), at + 6, y1);
        return record;
    }

    /** The pixels of a supercover line lie within one of it. */
    private void supercover(double x0, double y0, double x1, double y1) {
        tiles.setLine(bounds, x0, y0, x1, y1, 1, 1);
        for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
            tiles.followLine(row);
            for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
                add(column, row, false);
            }
        }
    }

    private void disc(double cx, double cy, double outer, double inner, double margin) {
        double reach = outer + margin;
        double core = inner > 0 ? 0 : Math.max(0, outer - margin);
        double hole = Math.max(0, inner - margin);
        tiles.set(bounds, cx - reach, cy - reach, cx + reach, cy + reach);
        for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
            for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
                double nearest = square(nearest(column, cx)) + square(nearest(row, cy));
                double furthest = square(furthest(column, cx)) + square(furthest(row, cy));
                if (nearest < reach * reach && furthest > hole * hole) {
                    add(column, row, furthest < core * core);
                }
            }
        }
    }

    /** Each tile is grown by a pixel, which is more than a plotted pixel strays from the true ellipse. */
    private void oval(double cx, double cy, double rx, double ry, boolean filled) {
        tiles.set(bounds, cx - rx, cy - ry, cx + rx, cy + ry);
        for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
            for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
                double nearX = Math.max(0, nearest(column, cx) - 1);
                double nearY = Math.max(0, nearest(row, cy) - 1);
                double rim = square(rx * ry);
                boolean inside = square((furthest(column, cx) + 1) * ry) + square((furthest(row, cy) + 1) * rx) < rim;
                if (square(nearX * ry) + square(nearY * rx) <= rim && (filled || !inside)) {
                    add(column, row, inside);
                }
            }
        }
    }

    private void path(ShapeList shapes, LongPaths longPaths) {
        PathRange range = shapes.range(shape);
        int ruleMask = PathFiller.ruleMask(shapes.fillRule(shape));
        if (LongPaths.isLong(range)) {
            longPath(longPaths, ruleMask);
            return;
        }
        SmallPaths smallPaths = worker.scratch(SmallPaths.SCRATCH);
        Rect small = smallPaths.find(shapes, shape, range);
        if (small != null) {
            smallPath(smallPaths, small);
            return;
        }
        int grid = worker.scratch(PathSetup.SCRATCH).bin(shapes, shape, range, bins);
        int[] words = bins.words();
        for (int row = EdgeGrid.firstRow(words, grid); row < EdgeGrid.endRow(words, grid); row++) {
            for (int column = EdgeGrid.firstColumn(words, grid); column < EdgeGrid.endColumn(words, grid); column++) {
                int cell = EdgeGrid.cell(words, grid, column, row);
                boolean hasEdges = EdgeGrid.hasEdges(words, cell);
                if (hasEdges || (EdgeGrid.backdrop(words, cell) & ruleMask) != 0) {
                    add(column, row, !hasEdges);
                }
            }
        }
    }

    private void smallPath(SmallPaths smallPaths, Rect box) {
        int width = box.right() - box.left();
        int height = box.bottom() - box.top();
        if (bounds.intersect(box.left(), box.top(), width, height).isEmpty()) {
            return;
        }
        int at = bins.reserve(ShapeRecord.MASK_HEADER - ShapeRecord.HEADER + PackedMask.length(width, height));
        int[] words = bins.words();
        words[partial + ShapeRecord.FORM] = ShapeRecord.MASKED;
        words[at] = box.left();
        words[at + 1] = box.top();
        words[at + 2] = width;
        words[at + 3] = height;
        smallPaths.writeMask(box, words, partial + ShapeRecord.MASK_HEADER);
        box(box.left(), box.top(), box.right(), box.bottom(), false);
    }

    private void longPath(LongPaths longPaths, int ruleMask) {
        int firstPart = longPaths.firstPart(shape);
        int endPart = longPaths.firstPart(shape + 1);
        tiles.set(bounds, bounds.left(), bounds.top(), bounds.right(), bounds.bottom());
        for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
            for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
                boolean hasEdges = false;
                int backdrop = 0;
                for (int part = firstPart; part < endPart && !hasEdges; part++) {
                    int[] words = longPaths.grid(part);
                    int cell = EdgeGrid.cell(words, 0, column, row);
                    if (cell >= 0) {
                        hasEdges = EdgeGrid.hasEdges(words, cell);
                        backdrop += EdgeGrid.backdrop(words, cell);
                    }
                }
                if (hasEdges || (backdrop & ruleMask) != 0) {
                    add(column, row, !hasEdges);
                }
            }
        }
    }

    private void region(FloodFill region) {
        tiles.set(bounds, bounds.left(), bounds.top(), bounds.right(), bounds.bottom());
        for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
            for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
                if (region.touches(column, row)) {
                    add(column, row, false);
                }
            }
        }
    }

    private void add(int column, int row, boolean coversTile) {
        int tile = row * bins.tileColumns() + column;
        if (!coversTile) {
            bins.add(tile, partial);
            return;
        }
        if (solid < 0) {
            solid = record(ShapeRecord.SOLID, 0);
        }
        bins.add(tile, solid);
        int x = column << Tile.SHIFT;
        int y = row << Tile.SHIFT;
        if (hides
                && bounds.left() <= x
                && bounds.top() <= y
                && bounds.right() >= x + Tile.SIZE
                && bounds.bottom() >= y + Tile.SIZE) {
            occlusion.cover(tile, shape);
        }
    }

    private int record(int form, int extraWords) {
        int record = bins.reserve(ShapeRecord.HEADER + extraWords);
        bins.words()[record + ShapeRecord.SHAPE] = shape;
        bins.words()[record + ShapeRecord.FORM] = form;
        return record;
    }

    /** Returns the distance along one axis from a point to the nearest pixel centre of a tile. */
    private static double nearest(int tile, double point) {
        double beyond = furthest(tile, point) - (Tile.SIZE - 1);
        return beyond > 0 ? beyond : 0;
    }

    private static double furthest(int tile, double point) {
        return Math.abs((tile + 0.5) * Tile.SIZE - point) + (Tile.SIZE - 1) / 2.0;
    }

    private static double square(double value) {
        return value * value;
    }
}
