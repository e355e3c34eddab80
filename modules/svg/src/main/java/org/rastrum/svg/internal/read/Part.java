package org.rastrum.svg.internal.read;

import com.github.weisj.jsvg.parser.DomElement;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.rastrum.svg.internal.draw.Document;

/** A file that has been read for a drawing. */
sealed interface Part {
    /** Finds what a drawing refers to. */
    interface Finder {
        /** Returns {@link Missing} after a warning, if it cannot be had. */
        Part find(String reference);
    }

    record Raster(BufferedImage image) implements Part {}

    /**
     * A drawing.
     *
     * @param elements how many it draws
     */
    record Drawing(Document document, long elements, Map<String, Named> byId) implements Part {}

    record Missing() implements Part {}

    /** An element that other files can refer to, and how many it draws. */
    record Named(DomElement element, long elements) {}
}
