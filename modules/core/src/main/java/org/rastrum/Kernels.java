package org.rastrum;

/** Which inner loops a renderer runs. The pixels are the same with all three. */
public enum Kernels {
    /** Scalar at first, and vector once the JIT compiler has compiled those, if this JVM can run them. */
    AUTO,
    /** Plain Java loops. */
    SCALAR,
    /** The Vector API from the first frame, which is very slow for the seconds until it is compiled. */
    VECTOR
}
