package org.rastrum.svg.internal.read;

/** The largest SVG files that are read. */
final class SvgLimits {
    /** The most bytes of XML, after decompression, and of the files that it names. */
    static final long MAX_BYTES = 512L << 20;

    /** The most elements drawn, where each {@code <use>} counts as what it refers to. */
    static final int MAX_ELEMENTS = 5_000_000;

    /** The deepest nesting of elements, and the longest chain of references. */
    static final int MAX_DEPTH = 256;

    /** The most times that entities are expanded. Some drawing programs write one for each shape's style. */
    static final int MAX_ENTITY_EXPANSIONS = 1_000_000;

    /** The most characters that all entities expand to. */
    static final int MAX_ENTITY_CHARACTERS = 32_000_000;

    /** The most files that a drawing names. */
    static final int MAX_FILES = 10_000;

    /** The longest chain of drawings that embed or name one another, after the first. */
    static final int MAX_FILE_DEPTH = 4;

    /** The most pixels in all of a drawing's images: 16,384 by 16,384. */
    static final int MAX_IMAGE_PIXELS = 1 << 28;

    private SvgLimits() {}
}
