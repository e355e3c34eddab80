package org.rastrum.awt.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.WritableRaster;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.awt.internal.AwtLimits;

/**
 * Copies of the parts of images that wait to be drawn, since a caller may change an image straight after the call. An
 * icon that is drawn again is only compared with what it was, which costs far less than converting it.
 */
public final class Snapshots {
    /** The objects around a copy, in pixels' worth, so that a flood of tiny ones fills the budget too. */
    private static final int OVERHEAD_PIXELS = 128;

    private static final ColorModel PREMULTIPLIED =
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE).getColorModel();

    private final Map<Part, Snapshot> taken = new HashMap<>();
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
        private final WeakReference<BufferedImage> source;
        private final int[] argb;
        private final ImageRows rows;

        /** The raster's own elements, if the part is small enough to be worth comparing, and room for as many. */
        private @Nullable Object elements;

        private @Nullable Object spare;

        private Snapshot(BufferedImage image, Rectangle area) {
            source = new WeakReference<>(image);
            argb = Pixels.read(image, area);
            rows = new IntRows(
                    new BufferedImage(PREMULTIPLIED, Pixels.wrap(argb, area.width, area.height), true, null));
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
    public Snapshot take(BufferedImage image, Rectangle area) {
        WritableRaster raster = image.getRaster();
        Part part = new Part(System.identityHashCode(image), area);
        Snapshot known = taken.get(part);
        if (known != null && known.source.refersTo(image)) {
            known.spare = raster.getDataElements(area.x, area.y, area.width, area.height, known.spare);
            if (Objects.deepEquals(known.elements, known.spare)) {
                return known;
            }
        }
        Snapshot made = new Snapshot(image, area);
        pixels += made.argb.length + OVERHEAD_PIXELS;
        if (made.argb.length <= AwtLimits.MAX_COPIED_PIXELS) {
            made.elements = raster.getDataElements(area.x, area.y, area.width, area.height, null);
            taken.put(part, made);
            pixels += 2L * made.argb.length;
        }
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
