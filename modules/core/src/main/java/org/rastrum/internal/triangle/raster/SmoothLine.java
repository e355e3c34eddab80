package org.rastrum.internal.triangle.raster;

import static org.rastrum.internal.triangle.data.Subpixel.ONE;

import org.rastrum.internal.ground.filter.BoxFilter;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.kernel.Bits;
import org.rastrum.internal.ground.tile.Tile;
import org.rastrum.internal.triangle.data.Draw;
import org.rastrum.internal.triangle.data.Subpixel;

/** Rasterizes a 3D line as a rectangle of its true width: convolved with a filter, or else tested at each sample. */
final class SmoothLine {
    /** From a pixel's centre to its corners. */
    private static final float PIXEL_RADIUS = 0.71f;

    /** More pixels than a line is long. */
    private static final double FAR = 1 << 20;

    /** Far less than a subpixel. */
    private static final double NUDGE = 1e-7;

    // The start in pixels, the unit direction, and the rectangle's sizes.
    private float startX;
    private float startY;
    private float directionX;
    private float directionY;
    private float length;
    private float halfWidth;

    void rasterize(TileLine line, Draw draw, TileWindow window, Spans spans) {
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
        // A distance across the line is stretched along a row. A level line is taken to fill all of its rows.
        double slope = dy == 0 ? 0 : dx / dy;
        double stretch = dy == 0 ? FAR : subpixels / Math.abs(dy);
        int depthStep = line.depthChange(directionX / length);
        for (int y = top; y <= bottom; y++) {
            // Where the middle of the line crosses the top of the row.
            double crossing = startX + (y - (double) startY) * slope;
            int left = Math.max(boxLeft, floor(crossing + slope / 2 - reach * stretch));
            int right = Math.min(boxRight, floor(crossing + slope / 2 + reach * stretch));
            if (left > right) {
                continue;
            }
            if (dy != 0 && !draw.isFiltered() && isClearOfEnds(left, y) && isClearOfEnds(right, y)) {
                spans.set(spans.count, y, depthAt(line, left, y) - depthStep * left, depthStep);
                coverBetweenSides(
                        draw.samples, spans, crossing, slope, halfWidth * stretch, Spans.columns(left, right));
            } else {
                addParts(line, draw, spans, y, left, right);
            }
        }
    }

    private boolean isClearOfEnds(int x, int y) {
        float along = along(x + 0.5f, y + 0.5f);
        return along > PIXEL_RADIUS && along < length - PIXEL_RADIUS;
    }

    /** Finishes a span that only the line's sides bound. They are {@code spread} from its middle, along the row. */
    private void coverBetweenSides(int samples, Spans spans, double crossing, double slope, double spread, long box) {
        // A sample exactly on a side belongs to the same one as in inside().
        double nudged = crossing + (directionY > 0 ? NUDGE : -NUDGE);
        for (int sample = 0; sample < samples; sample++) {
            double middle =
                    nudged + (Subpixel.sampleY(samples, sample) * slope - Subpixel.sampleX(samples, sample)) / ONE;
            long pastLeft = Spans.columnsFrom(floor(middle - spread) + 1);
            long pastRight = Spans.columnsFrom(floor(middle + spread) + 1);
            spans.covered[sample * Spans.CAPACITY + spans.count] = box & pastLeft & ~pastRight;
        }
        spans.count++;
    }

    /** Rounds down, for columns in and near the tile. Those far away only stay far away. */
    private static int floor(double column) {
        return Math.max((int) (column + Tile.SIZE), 0) - Tile.SIZE;
    }

    private void addParts(TileLine line, Draw draw, Spans spans, int y, int left, int right) {
        for (int first = left; first <= right; ) {
            int last = lastOfPart(first, right, y);
            int span = spans.add(y, first, depthAt(line, first, y), last, depthAt(line, last, y));
            cover(draw, spans, span, y, first, last);
            first = last + 1;
        }
    }

    /** Depth runs evenly between the line's ends and is level beyond each, so a row has up to three parts. */
    private int lastOfPart(int left, int right, int y) {
        int part = part(left, y);
        if (part == part(right, y)) {
            return right;
        }
        int last = left;
        while (part(last + 1, y) == part) {
            last++;
        }
        return last;
    }

    private int part(int x, int y) {
        float along = along(x + 0.5f, y + 0.5f);
        return along < 0 ? -1 : along > length ? 1 : 0;
    }

    private int depthAt(TileLine line, int x, int y) {
        return line.depthAt(along(x + 0.5f, y + 0.5f) / length);
    }

    private void cover(Draw draw, Spans spans, int span, int y, int left, int right) {
        if (draw.isFiltered()) {
            spans.beginFiltered(span, draw.samples);
            for (int x = left; x <= right; x++) {
                spans.coverPartly(span, draw.samples, x, coverage(draw.lineFilter, x + 0.5f, y + 0.5f));
            }
        } else {
            for (int sample = 0; sample < draw.samples; sample++) {
                float sampleX = (float) Subpixel.sampleX(draw.samples, sample) / ONE;
                float sampleY = (float) Subpixel.sampleY(draw.samples, sample) / ONE;
                spans.covered[sample * Spans.CAPACITY + span] = inside(sampleX, y + sampleY, left, right);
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

    /** Returns the columns whose sample, {@code offset} from their left side, lies in the rectangle. */
    private long inside(float offset, float y, int left, int right) {
        long columns = 0;
        for (int x = left; x <= right; x++) {
            float along = along(x + offset, y);
            float across = across(x + offset, y);
            // A sign bit means "less than", without a branch that could not be predicted. Adding 0 makes -0 into 0.
            int lengthwise = ~Bits.of(along + 0f) & Bits.of(along - length);
            int crosswise = ~Bits.of(across + halfWidth) & Bits.of(across - halfWidth);
            columns |= (long) ((lengthwise & crosswise) >>> 31) << x;
        }
        return columns;
    }

    private float along(float x, float y) {
        return (x - startX) * directionX + (y - startY) * directionY;
    }

    private float across(float x, float y) {
        return (y - startY) * directionX - (x - startX) * directionY;
    }
}
