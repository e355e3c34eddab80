package org.rastrum.scene.internal;

/** The largest inputs that this module reads. Past one of them it throws {@code BadFileException}. */
public final class SceneLimits {
    /** The most bytes in a file that is read in a stream: OBJ, MTL, STL and PLY. */
    public static final long MAX_STREAMED_FILE_BYTES = 32L << 30;

    /** The most bytes in a file that is read whole: glTF, its buffers, and images. */
    public static final int MAX_WHOLE_FILE_BYTES = 2_000_000_000;

    /** The most bytes in one line of a text file. */
    public static final int MAX_LINE_BYTES = 16 << 20;

    /** The most vertices in a file. */
    public static final int MAX_VERTICES = 1 << 27;

    /** The most corners that all the faces, lines and points of a file have together. */
    public static final int MAX_CORNERS = 600_000_000;

    /** The most corners of one face that is not convex. */
    public static final int MAX_CONCAVE_FACE_CORNERS = 20_000;

    /** The most pixels along either side of an image. */
    public static final int MAX_IMAGE_SIDE = 16_384;

    /** The most pixels along either side of a panorama. */
    public static final int MAX_PANORAMA_SIDE = 32_768;

    /** The most bytes in a panorama's header. */
    public static final int MAX_PANORAMA_HEADER_BYTES = 1 << 20;

    /** The deepest nesting of a glTF file's JSON. Its tree of nodes may have any depth. */
    public static final int MAX_JSON_DEPTH = 200;

    /** The most numbers that all the accessors of a glTF file hold together. */
    public static final int MAX_ACCESSOR_NUMBERS = 2_000_000_000;

    /** The most bytes that all the meshopt data of a glTF file expands to. */
    public static final int MAX_DECOMPRESSED_BYTES = 2_000_000_000;

    /** The most elements of a glTF accessor that has no buffer view, and so starts as zeros. */
    public static final int MAX_ZERO_FILLED_ELEMENTS = 16 << 20;

    /** The most instances that all the nodes of a glTF file have together. Each takes about a kilobyte to draw. */
    public static final int MAX_INSTANCES = 1 << 20;

    /** The most lights that are read from a glTF file. Each costs time at every pixel; the rest are left out. */
    public static final int MAX_LIGHTS = 256;

    private SceneLimits() {}
}
