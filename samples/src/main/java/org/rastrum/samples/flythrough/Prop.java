package org.rastrum.samples.flythrough;

import org.joml.Matrix4fc;
import org.rastrum.Mesh;
import org.rastrum.shader.Texture;

/**
 * One thing in the scene.
 *
 * @param mesh its shape
 * @param placement where it stands
 * @param texture its colours
 * @param repeats how often the texture repeats in one unit
 * @param gloss how strongly it glints, where 0 is matt
 * @param glow the light that it gives off
 */
record Prop(Mesh mesh, Matrix4fc placement, Texture texture, float repeats, float gloss, float glow) {}
