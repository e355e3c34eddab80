package org.rastrum.awt.internal.image;

import java.awt.image.BufferedImage;
import org.rastrum.Canvas;

/** What a {@code Graphics2D} and its children draw on. */
public sealed interface Target permits ImageTarget, PassTarget {
    /** Returns the pixels, which are up to date after {@link #flush}. */
    BufferedImage image();

    /** Returns the canvas to record on. After {@link #finish} its state is unknown. */
    Canvas canvas();

    /** Draws what has been recorded. */
    void flush();

    /** Lets go of what recording holds. Asking for the canvas takes it up again. */
    void finish();
}
