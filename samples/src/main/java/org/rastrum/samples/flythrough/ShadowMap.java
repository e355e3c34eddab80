package org.rastrum.samples.flythrough;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.shader.DepthTexture;
import org.rastrum.shader.Shaders;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;

/** The depth of the island as the sun sees it. A point that is deeper than the map says is in shadow. */
final class ShadowMap {
    private static final int WIDTH = 1536;
    private static final int HEIGHT = 960;

    private static final Matrix4fc SUN_CAMERA =
            new Matrix4f().ortho(-16, 16, -5, 15, -30, 30).lookAt(Sky.LIGHT, new Vector3f(), new Vector3f(0, 1, 0));

    /** From the world to the map's u, v and depth. */
    static final Matrix4fc FROM_WORLD = new Matrix4f()
            .translation(0.5f, 0.5f, 0.5f)
            .scale(0.5f, -0.5f, 0.5f)
            .mul(SUN_CAMERA);

    /** Depth only, pushed back a little so that a surface does not shadow itself. */
    private static final RenderState STATE = RenderState.DEFAULT
            .withCull(Cull.BACK)
            .withColorMask(false, false, false, false)
            .withDepthBias(1.5f, 8000);

    private ShadowMap() {}

    static DepthTexture render(Renderer renderer, List<Prop> props) {
        Framebuffer target = new Framebuffer(WIDTH, HEIGHT);
        try (RenderPass pass = renderer.begin(target)) {
            pass.setState(STATE);
            for (Prop prop : props) {
                Matrix4f matrix = SUN_CAMERA.mul(prop.placement(), new Matrix4f());
                pass.draw(prop.mesh(), Shaders.transform(matrix), Shaders.solid(0));
            }
        }
        DepthTexture depths = new DepthTexture(WIDTH, HEIGHT);
        target.copyDepthTo(depths);
        return depths;
    }
}
