/** Draws a model into a render pass. Start at {@link org.rastrum.scene.render.ModelRenderer}. */
package org.rastrum.scene.render;
