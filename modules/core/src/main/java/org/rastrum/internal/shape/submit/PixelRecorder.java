package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.ground.color.Argb;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.tile.PackedMask;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.internal.shape.composite.PlacedBitmap;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.internal.shape.plot.FloodFill;
import org.rastrum.internal.shape.plot.Sector;
import org.rastrum.paint.Bitmap;
import org.rastrum.paint.Mask;
import org.rastrum.paint.Paint;
import org.rastrum.paint.PixelSource;
import org.rastrum.shape.Path;
import org.rastrum.shape.Stroke;

/** Records the shapes that are made of whole pixels. An int names a pixel, and so stands for that pixel's centre. */
public final class PixelRecorder {
    private final ShapeQueue queue;
    private final Path path = new Path();

    public PixelRecorder(ShapeQueue queue) {
        this.queue = queue;
    }

    public void point(DrawState state, double x, double y) {
        double left = Math.floor(Transforms.x(state.transform, x, y));
        double top = Math.floor(Transforms.y(state.transform, x, y));
        Rect box = state.clip().pixelsIn(left, top, left + 1, top + 1);
        queue.checkOpen();
        if (!box.isEmpty()) {
            queue.add(state, ShapeKind.BOX, box.left(), box.top(), box.right(), box.bottom());
        }
    }

    public void line(DrawState state, int x0, int y0, int x1, int y1, boolean supercover) {
        Matrix3x2d m = state.transform;
        ShapeKind kind = supercover ? ShapeKind.SUPERCOVER : ShapeKind.LINE;
        double fromX = Transforms.x(m, x0 + 0.5, y0 + 0.5);
        double fromY = Transforms.y(m, x0 + 0.5, y0 + 0.5);
        double toX = Transforms.x(m, x1 + 0.5, y1 + 0.5);
        double toY = Transforms.y(m, x1 + 0.5, y1 + 0.5);
        if (LineTracer.isInRange(fromX, fromY) && LineTracer.isInRange(toX, toY)) {
            queue.add(state, kind, fromX, fromY, toX, toY);
        } else {
            new LineTracer((a, b, c, d) -> queue.add(state, kind, a, b, c, d)).segment(fromX, fromY, toX, toY);
        }
    }

    public void polyline(DrawState state, int[] xy) {
        if (xy.length % 2 != 0) {
            throw new IllegalArgumentException("odd number of coordinates (" + xy.length + "): expected x, y pairs");
        }
        path.reset();
        for (int i = 0; i < xy.length; i += 2) {
            path.lineTo(xy[i] + 0.5, xy[i + 1] + 0.5);
        }
        traceSolid(state, xy.length == 2 ? path.close() : path);
    }

    public void trace(DrawState state, Path centreLine) {
        queue.addPath(state, ShapeKind.TRACE, centreLine, 0);
    }

    /** Records an ellipse, or an arc of a circle. A transform that is more than a shift makes it a traced path. */
    public void oval(DrawState state, int cx, int cy, int rx, int ry, double start, double sweep) {
        if (!isShifted(state) || !Double.isFinite(start + sweep)) {
            traceSolid(state, path.reset().arc(cx + 0.5, cy + 0.5, rx, ry, start, sweep));
            return;
        }
        ShapeList shapes = addOval(state, ShapeKind.OVAL, cx, cy, rx, ry);
        if (shapes != null) {
            shapes.attach(Math.abs(sweep) >= 2 * Math.PI ? Sector.WHOLE : Sector.of(start, sweep));
        }
    }

    public void filledOval(DrawState state, int cx, int cy, int rx, int ry) {
        if (isShifted(state)) {
            addOval(state, ShapeKind.FILLED_OVAL, cx, cy, rx, ry);
            return;
        }
        DrawState aliased = new DrawState(state);
        aliased.filter = Filter.POINT;
        queue.addPath(aliased, ShapeKind.FILL, path.reset().ellipse(cx + 0.5, cy + 0.5, rx + 0.5, ry + 0.5), 0);
    }

    public void mask(DrawState state, Mask mask, int x, int y) {
        PackedMask packed = PackedMask.of(mask);
        ShapeList shapes =
                queue.add(state, ShapeKind.MASK, x, y, (double) x + packed.width, (double) y + packed.height);
        if (shapes != null) {
            shapes.attach(packed);
            queue.charge(packed.words.length);
        }
    }

    public void bitmap(DrawState state, Bitmap bitmap, int x, int y) {
        Rect box = state.clip().bounds().intersect(x, y, bitmap.width(), bitmap.height());
        queue.checkOpen();
        if (box.isEmpty()) {
            return;
        }
        Paint paint = state.paint;
        PixelSource source = state.source;
        state.paint = null;
        state.source = new PlacedBitmap(bitmap.pixels(), bitmap.width(), x, y);
        try {
            queue.add(state, ShapeKind.BOX, box.left(), box.top(), box.right(), box.bottom());
        } finally {
            state.paint = paint;
            state.source = source;
        }
    }

    /** Floods from a pixel, up to a boundary colour that is not premultiplied, or else over the seed's colour. */
    public void flood(DrawState state, int x, int y, @Nullable Integer boundary, boolean diagonals) {
        double seedX = Transforms.x(state.transform, x + 0.5, y + 0.5);
        double seedY = Transforms.y(state.transform, x + 0.5, y + 0.5);
        Surface surface = queue.flush();
        if (seedX >= 0 && seedX < surface.width && seedY >= 0 && seedY < surface.height) {
            FloodFill region = boundary == null
                    ? FloodFill.sameColor(surface, (int) seedX, (int) seedY, diagonals)
                    : FloodFill.upTo(Argb.premultiply(boundary), surface, (int) seedX, (int) seedY, diagonals);
            ShapeList shapes = queue.add(state, ShapeKind.REGION, 0, 0, 0, 0);
            if (shapes != null) {
                shapes.attach(region);
            }
        }
    }

    private @Nullable ShapeList addOval(DrawState state, ShapeKind kind, int cx, int cy, int rx, int ry) {
        return queue.add(state, kind, cx + state.transform.m20, cy + state.transform.m21, rx, ry);
    }

    private static boolean isShifted(DrawState state) {
        return Transforms.isWholeShift(state.transform);
    }

    private void traceSolid(DrawState state, Path centreLine) {
        Stroke stroke = state.stroke;
        state.stroke = Stroke.DEFAULT;
        try {
            trace(state, centreLine);
        } finally {
            state.stroke = stroke;
        }
    }
}
