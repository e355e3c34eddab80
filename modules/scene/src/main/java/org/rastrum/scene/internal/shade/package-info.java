/**
 * The shaders for models, written in core's public batch form. A {@link org.rastrum.scene.internal.shade.Program} works
 * out what one part needs under one shading, and its shaders do nothing beyond that.
 */
package org.rastrum.scene.internal.shade;
