package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.awt.internal.AwtLimits;
import org.rastrum.internal.ground.kernel.Firebreak;

/**
 * Copies of the parts of images that wait to be drawn, since a caller may change an image straight after the call. An
 * icon that is drawn again is only compared with what it was, which costs far less than converting it.
 */
public final class Snapshots {
    /** The objects around a copy, in pixels' worth, so that a flood of tiny ones fills the budget too. */
    private static final int OVERHEAD_PIXELS = 128;

    /** A canvas paints straight from an array that has room for a vector after its last pixel. */
    private static final int PADDING = 16;

    private final Map<Part, Snapshot> taken = new HashMap<>();
    private final Firebreak firebreak = new Firebreak();
    private long pixels;

    /** Names an image without keeping it alive, since it may be far larger than its part. */
    private record Part(int image, Rectangle area) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Part part && image == part.image && area.equals(part.area);
        }

        @Override
        public int hashCode() {
            return (image * 31 + area.x) * 1021 + area.y;
        }
    }

    /** A part of an image as it was, with its corner moved to the origin. */
    public static final class Snapshot {
        private final int[] argb;
        private final ImageRows rows;
        private @Nullable WeakReference<BufferedImage> source;

        /** The raster's own elements, if the part is small enough to be worth comparing, and room for as many. */
        private @Nullable Object elements;

        private @Nullable Object spare;

        private Snapshot(Source image, Rectangle area, Firebreak firebreak) {
            argb = new int[Math.addExact(Math.multiplyExact(area.width, area.height), PADDING)];
            firebreak.run(() -> image.copy(area, argb));
            int type = image.isOpaque() ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB_PRE;
            rows = new IntRows(argb, 0, area.width, type);
        }

        /** Returns the premultiplied pixels, row by row. Do not change them. */
        public int[] argb() {
            return argb;
        }

        public ImageRows rows() {
            return rows;
        }
    }

    /** Returns a part of an image as it is now. */
    public Snapshot take(Source source, Rectangle area) {
        BufferedImage image = source.buffered();
        if (image == null || (long) area.width * area.height > AwtLimits.MAX_COPIED_PIXELS) {
            return copy(source, area);
        }
        Part part = new Part(System.identityHashCode(image), area);
        Snapshot known = taken.get(part);
        if (known != null && known.source != null && known.source.refersTo(image)) {
            known.spare = image.getRaster().getDataElements(area.x, area.y, area.width, area.height, known.spare);
            if (Objects.deepEquals(known.elements, known.spare)) {
                return known;
            }
        }
        Snapshot made = copy(source, area);
        made.source = new WeakReference<>(image);
        made.elements = image.getRaster().getDataElements(area.x, area.y, area.width, area.height, null);
        taken.put(part, made);
        pixels += 2L * made.argb.length;
        return made;
    }

    private Snapshot copy(Source source, Rectangle area) {
        Snapshot made = new Snapshot(source, area, firebreak);
        pixels += made.argb.length + OVERHEAD_PIXELS;
        return made;
    }

    /** Returns about how many ints the snapshots since the last {@link #clear} hold. */
    public long pixels() {
        return pixels;
    }

    public void clear() {
        taken.clear();
        pixels = 0;
    }
}
