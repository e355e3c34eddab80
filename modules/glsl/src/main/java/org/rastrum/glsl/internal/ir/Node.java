package org.rastrum.glsl.internal.ir;

/** What a block holds. */
public sealed interface Node permits Value, Skip, Loop {}
