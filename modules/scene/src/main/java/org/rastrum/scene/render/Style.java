package org.rastrum.scene.render;

import org.jspecify.annotations.Nullable;
import org.rastrum.state.Cull;

/**
 * The settings that decide a model's meshes, shaders and states. When one changes, those are built again.
 *
 * @param cull overrides the materials, unless it is null
 */
record Style(Shading shading, @Nullable Cull cull, float lineWidth, float pointSize) {}
