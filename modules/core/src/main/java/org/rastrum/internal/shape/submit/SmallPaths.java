package org.rastrum.internal.shape.submit;

import java.util.Objects;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import org.rastrum.internal.Limits;
import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.ground.schedule.Scratch;
import org.rastrum.internal.ground.tile.PackedMask;
import org.rastrum.internal.ground.tile.Rect;
import org.rastrum.internal.shape.outline.Outliner;
import org.rastrum.internal.shape.outline.PathRange;
import org.rastrum.internal.shape.outline.PathStore;
import org.rastrum.internal.shape.outline.Transforms;
import org.rastrum.internal.shape.polygon.SmallFill;
import org.rastrum.shape.FillRule;
import org.rastrum.shape.Stroke;

/**
 * One worker's way from a small path to its mask. A document fills the same few letters thousands of times, and a plot
 * the same marker, so the stamps of one list of shapes are kept by their form: the path measured from its first point.
 * A stamp is made from that form alone, so the pixels never depend on whether one was found.
 */
final class SmallPaths {
    static final Scratch<SmallPaths> SCRATCH = new Scratch<>(SmallPaths.class, worker -> new SmallPaths());

    /** Forms are rounded to about 2 to this power of a pixel, which hides the rounding errors of a move. */
    private static final int QUANTUM_BITS = -20;

    private static final int SLOT_BITS = 11;

    /** With this many pieces or coordinates, about 3 MiB in all, the stamps are forgotten. */
    private static final int CAPACITY = 1 << 16;

    private final Outliner outliner = new Outliner();
    private final SmallFill fill = new SmallFill();
    private final PathStore forms = new PathStore();
    private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];
    private final PackedMask mask = new PackedMask(0, 0);
    private final Matrix3x2d transform = new Matrix3x2d();
    private final double[] box = new double[4];

    /** Entries of any other epoch are out of date. */
    private long epoch;

    private long edition = -1;

    // The last stamp that was found, and where the corner of its tile is on the device.
    private int slot;
    private double cornerX;
    private double cornerY;

    private static final class Entry {
        final SmallFill.Stamp stamp = new SmallFill.Stamp();

        /** From the form to the stamp's tile. */
        final Matrix3x2d toTile = new Matrix3x2d();

        long epoch = -1;
        int firstVerb;
        int firstCoordinate;
        int verbs;
        FillRule rule = FillRule.NON_ZERO;

        @Nullable
        Stroke stroke;

        double width;
        boolean usable;
    }

    /** Returns the pixels of a filled or stroked shape's mask, or null if it has none and must be binned. */
    @Nullable
    Rect find(ShapeList shapes, int shape, PathRange range) {
        if (shapes.style(shape).filter() != Filter.BOX) {
            return null;
        }
        if (edition != shapes.edition() || Math.max(fill.pieceCount(), forms.coordinateCount()) > CAPACITY) {
            edition = shapes.edition();
            epoch++;
            forms.clear();
            fill.clear();
        }
        shapes.transform(shape, transform);
        double x = shapes.paths.firstX(range, transform);
        double y = shapes.paths.firstY(range, transform);
        // Within a factor of two of the transform's scale, which is near enough for a quantum.
        double scale =
                Math.abs(transform.m00) + Math.abs(transform.m01) + Math.abs(transform.m10) + Math.abs(transform.m11);
        double quantum = Math.scalb(1.0, QUANTUM_BITS - Math.getExponent(scale));
        int firstVerb = forms.verbCount();
        int firstCoordinate = forms.coordinateCount();
        if (!(Math.abs(x) + Math.abs(y) < 4 * Limits.MAX_SIDE)
                || !forms.appendForm(
                        shapes.paths, range, shapes.endCoordinate(shape), quantum, 4 * SmallFill.MAX_SIDE / scale)) {
            return null;
        }
        Entry entry = entryFor(shapes, shape, firstVerb, firstCoordinate);
        cornerX = x - entry.toTile.m20;
        cornerY = y - entry.toTile.m21;
        return entry.usable ? entry.stamp.bounds(cornerX, cornerY) : null;
    }

    /** Writes the packed mask of the shape whose bounds were just found. */
    void writeMask(Rect bounds, int[] words, int first) {
        mask.show(words, first, bounds.right() - bounds.left(), bounds.bottom() - bounds.top());
        fill.press(Objects.requireNonNull(entries[slot]).stamp, cornerX, cornerY, bounds, mask);
    }

    /** Finds or makes the entry for the newest form. */
    @SuppressWarnings("ReferenceEquality")
    private Entry entryFor(ShapeList shapes, int shape, int firstVerb, int firstCoordinate) {
        Stroke stroke = shapes.kind(shape) == ShapeKind.STROKE ? shapes.attachment(shape, Stroke.class) : null;
        long hash = forms.hash(firstCoordinate) + Double.doubleToRawLongBits(transform.m00) + (stroke == null ? 0 : 1);
        slot = (int) (((hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        Entry entry = entries[slot];
        if (entry == null) {
            entry = new Entry();
            entries[slot] = entry;
        }
        Matrix3x2d m = entry.toTile;
        if (entry.epoch == epoch
                && entry.verbs == forms.verbCount() - firstVerb
                && entry.rule == shapes.fillRule(shape)
                && entry.stroke == stroke
                && entry.width == shapes.strokeWidth(shape)
                && m.m00 == transform.m00
                && m.m01 == transform.m01
                && m.m10 == transform.m10
                && m.m11 == transform.m11
                && forms.dropIfRepeated(firstVerb, firstCoordinate, entry.firstVerb, entry.firstCoordinate)) {
            return entry;
        }
        entry.epoch = epoch;
        entry.firstVerb = firstVerb;
        entry.firstCoordinate = firstCoordinate;
        entry.verbs = forms.verbCount() - firstVerb;
        entry.rule = shapes.fillRule(shape);
        entry.stroke = stroke;
        entry.width = shapes.strokeWidth(shape);
        m.set(transform.m00, transform.m01, transform.m10, transform.m11, 0, 0);
        entry.usable = makeStamp(entry);
        return entry;
    }

    private boolean makeStamp(Entry entry) {
        Matrix3x2d m = entry.toTile;
        Stroke stroke = entry.stroke;
        Transforms.bounds(m, forms, entry.firstCoordinate, forms.coordinateCount(), box);
        double reach = stroke == null ? 0 : Outliner.reach(stroke, entry.width, m);
        if (!SmallFill.fits(box[2] - box[0] + 2 * reach, box[3] - box[1] + 2 * reach)) {
            return false;
        }
        m.m20 = Math.ceil(1 + reach - box[0]);
        m.m21 = Math.ceil(1 + reach - box[1]);
        PathRange range = PathRange.whole(entry.firstVerb, forms.verbCount(), entry.firstCoordinate);
        fill.begin(m);
        if (stroke == null) {
            outliner.fill(forms, range, m, true, null, fill);
        } else {
            outliner.stroke(forms, range, stroke, entry.width, m, null, fill);
        }
        return fill.makeStamp(entry.rule, entry.stamp);
    }
}
