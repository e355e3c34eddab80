package org.rastrum.internal.ground.kernel;

/** Which twin of each kernel set a renderer runs. */
public enum KernelMode {
    SCALAR,
    VECTOR,
    /** Scalar until {@link WarmUp} has had the vector twin compiled. */
    AUTO
}
