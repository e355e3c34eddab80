package org.rastrum.glsl.internal;

/** What a shader may take. Each is far above what real ones need, and is reached within seconds in a small heap. */
public final class GlslLimits {
    /** The characters of one source. */
    public static final int SOURCE_LENGTH = 1 << 20;

    /** The tokens that macros may make, in all. */
    public static final int EXPANDED_TOKENS = 1 << 20;

    /** Brackets, blocks, macro arguments and structs within each other. */
    public static final int NESTING = 200;

    /** The same once functions are inlined, where each operator of a chain counts too. */
    public static final int INLINED_NESTING = 600;

    public static final int NAME_LENGTH = 1024;

    /** The numbers in one variable, and in all the uniforms of a program. */
    public static final int COMPONENTS = 1 << 16;

    /** The operations on single numbers that a stage may have once it is inlined and unrolled. */
    public static final int OPERATIONS = 1 << 18;

    /** The numbers that the compiler may move about for one stage, which copies of large arrays count against. */
    public static final int COMPILER_WORK = 1 << 24;

    /** Later iterations of a loop are left in a loop. */
    public static final int UNROLLED_ITERATIONS = 128;

    /** The numbers that differ from pixel to pixel and are needed at one time. Each takes 4 KiB on every thread. */
    public static final int REGISTERS = 1 << 12;

    /** The operations that loops may run for one batch of vertices or pixels. */
    public static final int LOOP_OPERATIONS = 1 << 22;

    public static final int ATTRIBUTES = 16;
    public static final int VARYING_COMPONENTS = 64;
    public static final int SAMPLERS = 32;

    private GlslLimits() {}
}
