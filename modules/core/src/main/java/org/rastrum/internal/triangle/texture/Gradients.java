package org.rastrum.internal.triangle.texture;

/** How fast each lane's texture coordinates change, per pixel to the right and downwards. */
public final class Gradients {
    private static final float[] UNSET = {};

    float[] dudx = UNSET;
    float[] dvdx = UNSET;
    float[] dudy = UNSET;
    float[] dvdy = UNSET;

    /** A unit has one of these for all its lookups, so that a batch allocates nothing. */
    public Gradients set(float[] dudx, float[] dvdx, float[] dudy, float[] dvdy) {
        this.dudx = dudx;
        this.dvdx = dvdx;
        this.dudy = dudy;
        this.dvdy = dvdy;
        return this;
    }
}
