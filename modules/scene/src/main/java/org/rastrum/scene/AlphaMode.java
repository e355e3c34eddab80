package org.rastrum.scene;

/** What the alpha of a material's base colour does. */
public enum AlphaMode {
    /** Nothing: the surface is opaque. */
    OPAQUE,
    /** The surface is absent where alpha is below the material's cutoff, and opaque elsewhere. */
    MASK,
    /** The surface is blended over what lies behind it. */
    BLEND
}
