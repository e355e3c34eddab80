/** Compiles GLSL for Rastrum. Start at {@link org.rastrum.glsl.Program}. */
package org.rastrum.glsl;
