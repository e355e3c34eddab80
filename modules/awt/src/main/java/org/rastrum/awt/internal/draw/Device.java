package org.rastrum.awt.internal.draw;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.Transparency;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.ClipRegion;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.awt.internal.geometry.Boxes;
import org.rastrum.awt.internal.geometry.PathCopier;
import org.rastrum.awt.internal.geometry.Space;
import org.rastrum.awt.internal.image.Images;
import org.rastrum.awt.internal.image.Snapshots;
import org.rastrum.awt.internal.image.Source;
import org.rastrum.awt.internal.image.Target;
import org.rastrum.awt.internal.state.Clip;
import org.rastrum.awt.internal.state.GraphicsState;
import org.rastrum.internal.ground.kernel.Firebreak;
import org.rastrum.paint.Paint;
import org.rastrum.shape.Path;

/**
 * Readies a target's canvas for one shape: its clip, transform, paint and composite. The canvas serves a
 * {@code Graphics2D} and all its children, so clip and transform are set again whenever they are not the last ones.
 */
@SuppressWarnings({"ReferenceEquality", "IdentityHashMapUsage"
}) // Clips and spaces are immutable, and the same object needs no work.
final class Device {
    /** The pixels beyond its geometry that a shape can touch: 1.5 for the widest filter, and 1.5 for snapping. */
    private static final double FRINGE = 3;

    private static final int KEPT_CLIPS = 16;

    private final Target target;
    private final ColorModel model;
    private final boolean opaque;
    private final PathCopier clipCopier = new PathCopier();
    private final Snapshots snapshots = new Snapshots();

    /** Around the large, rare steps, which the JIT compiler would copy into every operation. */
    private final Firebreak firebreak = new Firebreak();

    /** The canvas's clip for each list of outlines. Children that only narrow the box share their parent's list. */
    private final Map<List<Clip.Outline>, ClipRegion> shapedClips = new IdentityHashMap<>(2);

    private @Nullable Canvas canvas;
    private @Nullable Clip clip;
    private @Nullable Space space;
    private long pendingPixels;

    Device(Target target) {
        this.target = target;
        model = target.image().getColorModel();
        opaque = !model.hasAlpha();
    }

    /**
     * Returns the canvas, set to draw a shape with the state's paint, or null if none of the shape can show.
     *
     * @param drawn the space of the coordinates that the canvas will be given
     * @param shape what will be drawn, in the state's space; only its bounds matter
     * @param reach how far beyond those bounds the drawing goes, in pixels
     */
    @Nullable
    Canvas begin(GraphicsState state, Space drawn, Antialias filter, Shape shape, double reach) {
        if (state.paint instanceof Color color && !Composites.isCustom(state)) {
            Canvas ready = ready(state.clip, drawn, filter);
            Composites.applyWithColor(ready, state, color.getRGB(), opaque);
            return ready;
        }
        Rectangle2D bounds = shape.getBounds2D();
        Rectangle area = visibleArea(state, bounds, reach);
        if (area.isEmpty()) {
            return null;
        }
        Rectangle tight = Boxes.around(state.space.deviceBounds(bounds), reach, state.clip.beforeBands());
        Rectangle told = tight.intersects(area) ? tight : area;
        if (state.paint instanceof TexturePaint texture) {
            willRead(texture.getImage());
        }
        if (Composites.isCustom(state)) {
            return beginComposed(state, drawn, filter, Paints.evaluate(state, model, area, told, bounds, false), area);
        }
        Paint paint = Paints.translate(state, drawn, bounds, this);
        if (paint == null) {
            makeRoom((long) area.width * area.height);
            paint = Paints.ofPixels(Paints.evaluate(state, model, area, told, bounds, true), area, drawn);
        }
        return begin(state, drawn, filter, paint, state.paint.getTransparency() == Transparency.OPAQUE);
    }

    /** Returns the canvas, set to draw an image with hard edges. */
    Canvas beginImage(GraphicsState state, Space drawn, boolean isOpaque) {
        Canvas ready = ready(state.clip, drawn, Antialias.NONE);
        Composites.apply(ready, state, opaque, isOpaque);
        return ready;
    }

    /** Returns a part of an image as it is now, which stays so until it has been drawn. */
    Snapshots.Snapshot snapshot(Source source, Rectangle area) {
        BufferedImage image = source.buffered();
        if (image != null) {
            willRead(image);
        }
        makeRoom(0);
        return snapshots.take(source, area);
    }

    /** Counts ints that will wait to be drawn, after drawing what waits if that is over the budget. */
    void makeRoom(long pixels) {
        if (pendingPixels + snapshots.pixels() > AwtLimits.PENDING_PIXEL_BUDGET) {
            flush();
        }
        pendingPixels += pixels;
    }

    private Canvas begin(GraphicsState state, Space drawn, Antialias filter, Paint paint, boolean isOpaque) {
        Canvas ready = ready(state.clip, drawn, filter);
        ready.setPaint(paint);
        Composites.apply(ready, state, opaque, isOpaque);
        return ready;
    }

    /** Returns the canvas, set to draw what the state's custom composite makes of straight ARGB for an area. */
    Canvas beginComposed(GraphicsState state, Space drawn, Antialias filter, int[] source, Rectangle area) {
        flush();
        makeRoom(source.length);
        Composites.compose(state, source, target.image(), area);
        return begin(state, drawn, filter, Paints.ofPixels(source, area, drawn), false);
    }

    /** Brings an image up to date, if it is the target or shares its pixels. */
    void willRead(BufferedImage image) {
        if (Images.mayShareMemory(image, target.image())) {
            flush();
        }
    }

    /** As {@link #willRead}, with a surer test that takes the image's array. Tells whether the pixels are shared. */
    boolean willReadMuch(BufferedImage image) {
        boolean shared = Images.shareAnArray(image, target.image());
        if (shared) {
            flush();
        }
        return shared;
    }

    BufferedImage image() {
        return target.image();
    }

    void flush() {
        pendingPixels = 0;
        snapshots.clear();
        firebreak.run(target::flush);
    }

    void finish() {
        canvas = null;
        clip = null;
        shapedClips.clear();
        pendingPixels = 0;
        snapshots.clear();
        firebreak.run(target::finish);
    }

    private static Rectangle visibleArea(GraphicsState state, Rectangle2D bounds, double reach) {
        return Boxes.around(state.space.deviceBounds(bounds), reach + FRINGE, state.clip.pixels());
    }

    private Canvas ready(Clip wantedClip, Space wantedSpace, Antialias filter) {
        if (canvas == null) {
            firebreak.run(() -> canvas = target.canvas());
            Objects.requireNonNull(canvas).setLinearLight(false);
        }
        Canvas ready = canvas;
        if (clip != wantedClip) {
            firebreak.run(() -> applyClip(ready, wantedClip));
            clip = wantedClip;
            space = Space.DEVICE;
        }
        if (space != wantedSpace) {
            wantedSpace.applyTo(ready);
            space = wantedSpace;
        }
        ready.setAntialias(filter);
        return ready;
    }

    private void applyClip(Canvas to, Clip wanted) {
        Space.DEVICE.applyTo(to);
        List<Clip.Outline> outlines = wanted.outlines();
        ClipRegion known = outlines.isEmpty() ? null : shapedClips.get(outlines);
        if (known != null) {
            to.setClip(known);
        } else {
            to.resetClip();
            if (!outlines.isEmpty()) {
                applyOutlines(to, outlines);
            }
        }
        Rectangle box = wanted.pixels();
        to.setAntialias(Antialias.NONE);
        to.clipRect(box.x, box.y, box.width, box.height);
    }

    private void applyOutlines(Canvas to, List<Clip.Outline> outlines) {
        for (Clip.Outline outline : outlines) {
            Path path = clipCopier.copy(outline.shape(), outline.snap(), Space.DEVICE);
            to.setFillRule(clipCopier.rule());
            to.setAntialias(outline.smooth() ? Antialias.AREA : Antialias.NONE);
            to.clipPath(path);
        }
        if (shapedClips.size() == KEPT_CLIPS) {
            shapedClips.clear();
        }
        shapedClips.put(outlines, to.clip());
    }
}
