package org.rastrum.glsl.internal.run;

/** What one draw gives its shaders. Nothing in it changes once it is made. */
@SuppressWarnings("ArrayRecordComponent")
public record Arguments(int[] uniforms, Binding[] samplers, Attributes attributes) {}
