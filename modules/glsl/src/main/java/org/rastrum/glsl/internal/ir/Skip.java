package org.rastrum.glsl.internal.ir;

/**
 * A block that need not run unless some lane is on its path. Branches are joined by selects, so it may always run
 * instead. If it does not, its values are zero.
 *
 * @param path whether a lane has come this way, since its function or its loop's iteration began
 * @param within whether the lane is in that function or iteration at all
 */
public record Skip(Value path, Value within, Block body) implements Node {}
