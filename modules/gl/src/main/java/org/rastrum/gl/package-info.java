/**
 * OpenGL ES 2.0. This layer holds state and validates calls; the core draws. The classes named {@code ...Calls} are the
 * chapters of {@link org.rastrum.gl.Context}, each of which extends the one before it.
 */
package org.rastrum.gl;
