package org.rastrum.scene.internal.shade;

import org.rastrum.shader.FragmentShader;

/**
 * How one part is shaded.
 *
 * @param layout what the mesh and the vertex shader must supply
 * @param shader the fragment shader
 */
public record Program(Layout layout, FragmentShader shader) {
    /** Tells whether the frame's {@link Backdrop} must be captured before this is drawn. */
    public boolean showsBackdrop() {
        return shader instanceof EnvironmentShader lit && lit.isGlass();
    }
}
