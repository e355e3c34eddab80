/**
 * A software GPU. A {@link org.rastrum.Renderer} begins a {@link org.rastrum.RenderPass} on a
 * {@link org.rastrum.Framebuffer}; the pass records 2D and 3D commands, and closing it finishes the pixels.
 */
package org.rastrum;
