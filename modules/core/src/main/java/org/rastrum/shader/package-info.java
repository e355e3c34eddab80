/**
 * Shaders and textures.
 *
 * <p>A shader works on a batch of vertices or fragments at once. Every value is a {@code float[]} with one element, or
 * lane, per vertex or fragment. {@link org.rastrum.shader.Lanes} computes with whole arrays on the vector kernels, and
 * an ordinary loop up to {@code count()} works too. A batch and its arrays are valid only during the call.
 *
 * <p>Shaders run after the draw call has returned, on several threads at once. They must not change shared state, and
 * what they read must stay as it is until the pass is flushed or closed. How work is cut into batches varies, so a
 * lane's result must not depend on other lanes.
 */
package org.rastrum.shader;
