package org.rastrum.paint;

import org.joml.Matrix3x2dc;

/**
 * Colours that vary over the plane. A paint has a space of its own, which {@link #transform} places in the user space
 * that is current when a shape is drawn. Paints are immutable, apart from the pixels of a {@link Bitmap}. More kinds
 * may be added.
 */
public sealed interface Paint permits LinearGradient, RadialGradient, ImagePaint {
    /** {@return what lies beyond the gradient's ends or the image's sides} */
    Spread spread();

    /** {@return a copy of the map from the paint's space to user space} */
    Matrix3x2dc transform();
}
