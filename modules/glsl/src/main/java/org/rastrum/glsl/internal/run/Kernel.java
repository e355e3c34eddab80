package org.rastrum.glsl.internal.run;

/** A generated vector loop. */
interface Kernel {
    /** Runs on the registers that {@code operands} lists: the kernel's inputs, and then its outputs. */
    void run(float[][] floats, int[][] ints, int[] scalars, int[] operands, int count);
}
