package org.rastrum.internal.shape.submit;

import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.engine.CommandQueue;
import org.rastrum.internal.ground.engine.Engine;
import org.rastrum.internal.ground.tile.Surface;
import org.rastrum.shape.Path;

/** Appends shapes to a pass. Shapes with nothing else between them share one command. */
public final class ShapeQueue {
    /** What a shape is taken to cost, in 32-bit words, and what one with a paint of its own costs. */
    private static final int SHAPE_WORDS = 24;

    private static final int PAINT_WORDS = 1024;

    private final CommandQueue queue;
    private @Nullable ShapeCommand command;
    private @Nullable Style lastStyle;
    private long queuedWords;

    public ShapeQueue(CommandQueue queue) {
        this.queue = queue;
    }

    /** Draws everything that has been recorded, and returns the surface that then holds the pixels. */
    Surface flush() {
        queuedWords = 0;
        queue.flush();
        return queue.surface();
    }

    /** Appends a shape with four numbers. Returns the list, to add to that shape, or null if nothing can show. */
    @Nullable
    ShapeList add(DrawState state, ShapeKind kind, double a, double b, double c, double d) {
        Style style = prepare(state);
        if (style == null) {
            return null;
        }
        ShapeList shapes = open().shapes;
        shapes.add(kind, style, state.shapeColor(), a, b, c, d);
        return shapes;
    }

    void addPath(DrawState state, ShapeKind kind, Path path, double width) {
        Style style = prepare(state);
        if (style == null) {
            return;
        }
        ShapeCommand open = open();
        ShapeList shapes = open.shapes;
        int firstVerb = shapes.paths.verbCount();
        int firstCoordinate = shapes.paths.coordinateCount();
        if (!shapes.paths.append(path)) {
            return;
        }
        queuedWords += 2L * (shapes.paths.coordinateCount() - firstCoordinate);
        shapes.add(kind, style, state.shapeColor(), firstVerb, shapes.paths.verbCount(), firstCoordinate, width);
        Matrix3x2d m = state.transform;
        shapes.extend(m.m00, m.m01);
        shapes.extend(m.m10, m.m11);
        shapes.extend(m.m20, m.m21);
        shapes.extend(shapes.paths.coordinateCount(), 0);
        shapes.attach(state.stroke);
        int shape = shapes.count() - 1;
        if (kind != ShapeKind.TRACE && LongPaths.isLong(shapes.range(shape))) {
            open.longPaths.add(shapes, shape);
        }
    }

    /** Counts memory that the newest shape keeps alive until it is drawn. */
    void charge(long words) {
        queuedWords += words;
    }

    void checkOpen() {
        queue.checkOpen();
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Style prepare(DrawState state) {
        queue.checkOpen();
        if (queuedWords > Limits.SHAPE_BUDGET_WORDS) {
            flush();
        }
        Style style = state.style();
        queuedWords += SHAPE_WORDS;
        if (style != lastStyle && style != null) {
            queuedWords += style.ink().shader() != null || style.clip().path() != null ? PAINT_WORDS : SHAPE_WORDS;
            lastStyle = style;
        }
        return style;
    }

    private ShapeCommand open() {
        ShapeCommand open = command;
        if (open == null || !queue.isLast(open)) {
            queue.flushIfFull();
            Engine engine = queue.engine();
            open = engine.borrow(ShapeCommand.class, () -> new ShapeCommand(engine));
            queue.add(open);
            command = open;
        }
        if (open.shapes.count() == Occlusion.WORTHWHILE_SHAPES) {
            open.occlusion.enable(queue.surface().tileCount());
        }
        return open;
    }
}
