package org.rastrum.internal.triangle.texture;

/** How fast each lane's texture coordinates change, per pixel to the right and downwards. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are a shader's registers, which are never compared.
public record Gradients(float[] dudx, float[] dvdx, float[] dudy, float[] dvdy) {}
