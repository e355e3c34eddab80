package org.rastrum.scene.render;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.rastrum.RenderPass;
import org.rastrum.scene.Animation;
import org.rastrum.scene.Lens;
import org.rastrum.scene.Model;
import org.rastrum.scene.internal.pose.Extent;
import org.rastrum.scene.internal.pose.Pose;
import org.rastrum.scene.internal.shade.Frame;
import org.rastrum.scene.internal.shade.Maps;
import org.rastrum.scene.internal.shade.Programs;
import org.rastrum.state.Cull;
import org.rastrum.state.RenderState;

/**
 * Draws a model into render passes. At first it shows the whole model, lit and at rest.
 *
 * <pre>{@code
 * try (RenderPass pass = renderer.begin(target)) {
 *     pass.clear(0xFF202020);
 *     new ModelRenderer(model).draw(pass);
 * }
 * }</pre>
 *
 * <p>The first draw builds meshes and textures, so keep one renderer for all the frames of a model. Each node leaves
 * its index in {@link Model#nodes()}, plus 1, as its object id. Lines and points are filtered as {@link
 * RenderPass#setLineAntialias} says.
 *
 * <p>One thread at a time may use it, and in one open pass at a time. Settings may change at any moment, and take
 * effect at the next draw.
 */
public final class ModelRenderer {
    private final Model model;
    private final int[] cameraNodes;
    private final Pose pose;
    private final LightRig rig;
    private final Frame frame = new Frame();
    private final Maps maps = new Maps();

    private Style style = new Style(Shading.LIT, null, 1, 2);
    private Camera camera = Camera.framing();
    private Lighting lighting = Lighting.ENVIRONMENT;
    private Environment environment = Environment.STUDIO;
    private double shadowStrength;
    private int animationIndex;
    private boolean playing;
    private double seconds;

    // Made when first needed, and dropped when a setting that they depend on changes.
    private @Nullable DrawList drawList;
    private @Nullable Extent extent;
    private @Nullable GroundShadow shadow;

    private WeakReference<@Nullable RenderPass> lastPass = new WeakReference<>(null);

    /**
     * Makes a renderer.
     *
     * @param model what to draw
     */
    public ModelRenderer(Model model) {
        this.model = model;
        cameraNodes = IntStream.range(0, model.nodes().size())
                .filter(node -> model.nodes().get(node).lens() != null)
                .toArray();
        pose = new Pose(model);
        rig = new LightRig(model);
    }

    /** {@return the model that it draws} */
    public Model model() {
        return model;
    }

    /**
     * Sets what the picture shows.
     *
     * @param shading {@link Shading#LIT} at first
     */
    public void setShading(Shading shading) {
        setStyle(new Style(Objects.requireNonNull(shading), style.cull(), style.lineWidth(), style.pointSize()));
    }

    /**
     * Overrides which faces the materials drop.
     *
     * @param cull the faces to drop, or null to leave that to each material
     */
    public void setCull(@Nullable Cull cull) {
        setStyle(new Style(style.shading(), cull, style.lineWidth(), style.pointSize()));
    }

    /**
     * Sets the width of lines and wireframes.
     *
     * @param pixels 1 at first
     */
    public void setLineWidth(float pixels) {
        float checked = RenderState.DEFAULT.withLineWidth(pixels).lineWidth();
        setStyle(new Style(style.shading(), style.cull(), checked, style.pointSize()));
    }

    /**
     * Sets the size of points.
     *
     * @param pixels 2 at first
     */
    public void setPointSize(float pixels) {
        float checked = RenderState.DEFAULT.withPointSize(pixels).pointSize();
        setStyle(new Style(style.shading(), style.cull(), style.lineWidth(), checked));
    }

    /**
     * Sets the camera.
     *
     * @param camera {@link Camera#framing()} at first
     * @throws IllegalArgumentException if it names a camera that the model does not have
     */
    public void setCamera(Camera camera) {
        Integer index = camera.settings().modelCamera;
        if (index != null) {
            checkIndex("camera", index, cameraNodes.length);
        }
        this.camera = camera;
    }

    /**
     * Sets the light.
     *
     * @param lighting {@link Lighting#ENVIRONMENT} at first
     */
    public void setLighting(Lighting lighting) {
        if (isClassic(lighting) != isClassic(this.lighting)) {
            drawList = null;
        }
        this.lighting = lighting;
    }

    /** {@return the light} */
    public Lighting lighting() {
        return lighting;
    }

    /**
     * {@return the light that release 0.1.0 starts with} It is {@link Lighting#STUDIO} for a model without lights, and
     * otherwise {@link Lighting#MODEL}, with a lower exposure if the lights would burn the picture out.
     */
    public Lighting classicLighting() {
        return rig.classicLighting();
    }

    /**
     * Sets the surroundings of {@link Lighting#ENVIRONMENT}.
     *
     * @param environment {@link Environment#STUDIO} at first
     */
    public void setEnvironment(Environment environment) {
        this.environment = Objects.requireNonNull(environment);
    }

    /**
     * Lays a soft shadow on an unseen floor under the model, in the lit and unlit shadings. It is drawn first, and
     * neither tests nor writes depth.
     *
     * @param strength how dark it is where the model touches the floor, from 0, as at first, to 1
     */
    public void setGroundShadow(double strength) {
        if (!(strength >= 0 && strength <= 1)) {
            throw new IllegalArgumentException("the shadow's strength must be 0 to 1, not " + strength);
        }
        shadowStrength = strength;
    }

    /**
     * Chooses an animation and starts to show it, at the time last set or else at 0.
     *
     * @param index the place in {@link Model#animations()}
     * @throws IllegalArgumentException if the model has no such animation
     */
    public void setAnimation(int index) {
        checkIndex("animation", index, model.animations().size());
        play(index);
    }

    /**
     * Shows a moment of the chosen animation, or else of the first. Past its end the last pose stays. A fitted camera
     * then leaves room for the whole animation. Nothing changes for a model without animations.
     *
     * @param seconds the time
     */
    public void setTime(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("the time must be finite, not " + seconds);
        }
        this.seconds = seconds;
        if (!model.animations().isEmpty()) {
            play(animationIndex);
        }
    }

    /** Returns the model to its rest pose, until the next {@link #setAnimation} or {@link #setTime}. */
    public void clearAnimation() {
        if (playing) {
            playing = false;
            extent = null;
        }
    }

    /** {@return the box around the model, over the whole of the animation that is shown} */
    public Bounds bounds() {
        return new Bounds(extent().min(), extent().max());
    }

    /**
     * {@return the camera as a draw would use it}
     *
     * @param aspect the picture's width over its height
     * @throws IllegalArgumentException if the camera's settings contradict each other
     */
    public Viewpoint viewpoint(double aspect) {
        if (!(aspect > 0 && Double.isFinite(aspect))) {
            throw new IllegalArgumentException("the aspect ratio must be above 0, not " + aspect);
        }
        pose.set(animation(), seconds);
        Framing framing = new Framing(camera, this::extent, aspect);
        Integer index = camera.settings().modelCamera;
        if (index == null) {
            return framing.free();
        }
        int node = cameraNodes[index];
        return framing.atNode(
                pose.world(node), Objects.requireNonNull(model.nodes().get(node).lens()));
    }

    /**
     * Draws the model on the whole of a pass's framebuffer, without clearing it.
     *
     * @param pass is left with the viewport, state and object id that a new pass has
     * @throws IllegalArgumentException if the camera's settings contradict each other
     */
    public void draw(RenderPass pass) {
        draw(pass, 0, 0, pass.target().width(), pass.target().height());
    }

    /**
     * Draws the model in a rectangle. A second draw in the same pass flushes that pass first.
     *
     * @param pass is left with the viewport, state and object id that a new pass has
     * @param x the left edge, in pixels
     * @param y the top edge
     * @param width the width
     * @param height the height
     * @throws IllegalArgumentException if the camera's settings contradict each other
     */
    public void draw(RenderPass pass, int x, int y, int width, int height) {
        // The earlier draw's shaders have yet to read the matrices and meshes that are about to change.
        if (pass.equals(lastPass.get())) {
            pass.flush();
        }
        lastPass = new WeakReference<>(pass);
        pass.setViewport(x, y, width, height);
        try {
            double aspect = (double) width / height;
            Viewpoint viewpoint = viewpoint(aspect);
            frame.setCamera(viewpoint.viewMatrix(), viewpoint.projectionMatrix(aspect), x, y, width, height);
            boolean inEnvironment = style.shading() == Shading.LIT && !isClassic(lighting);
            if (inEnvironment) {
                rig.light(frame, lighting, pose, environment, camera.settings());
            } else if (style.shading() == Shading.LIT) {
                rig.light(frame, lighting, pose);
            } else if (style.shading() == Shading.DEPTH) {
                setDepthRange(viewpoint);
            }
            if (drawList == null) {
                Maps filtered = inEnvironment ? maps.anisotropic() : maps;
                drawList =
                        new DrawList(model, style, new Programs(frame, filtered, rig.hasNearbyLamps(), !inEnvironment));
            }
            if (shadowStrength > 0 && (style.shading() == Shading.LIT || style.shading() == Shading.UNLIT)) {
                drawShadow(pass);
            }
            drawList.draw(pass, pose);
        } finally {
            pass.setViewport(0, 0, pass.target().width(), pass.target().height());
            pass.setState(RenderState.DEFAULT);
            pass.setObjectId(1);
        }
    }

    private static boolean isClassic(Lighting lighting) {
        return lighting.lamps() != Lighting.Lamps.ENVIRONMENT;
    }

    private void drawShadow(RenderPass pass) {
        if (shadow == null) {
            shadow = new GroundShadow(
                    new DrawList(model, GroundShadow.STYLE, new Programs(new Frame(), maps, false, true)));
        }
        shadow.cast(pose, extent(), camera.settings().up);
        shadow.draw(pass, frame.viewProjection(), (float) shadowStrength);
    }

    private void setDepthRange(Viewpoint viewpoint) {
        Lens lens = viewpoint.lens();
        Vector3d ahead = new Vector3d(viewpoint.target()).sub(viewpoint.eye()).normalize();
        double nearest = camera.settings().near != null
                ? lens.near()
                : Math.max(lens.near(), -extent().reach(viewpoint.eye(), new Vector3d(ahead).negate()));
        double farthest = camera.settings().far != null
                ? lens.far()
                : Math.min(lens.far(), extent().reach(viewpoint.eye(), ahead));
        frame.setDepthRange(nearest, farthest);
    }

    private void setStyle(Style changed) {
        if (!changed.equals(style)) {
            style = changed;
            drawList = null;
        }
    }

    private void play(int index) {
        if (!playing || index != animationIndex) {
            playing = true;
            animationIndex = index;
            extent = null;
        }
    }

    private @Nullable Animation animation() {
        return playing ? model.animations().get(animationIndex) : null;
    }

    private Extent extent() {
        if (extent == null) {
            extent = new Extent(model, animation());
        }
        return extent;
    }

    private static void checkIndex(String kind, int index, int count) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(
                    count == 0
                            ? "the model has no " + kind + "s"
                            : "the model has no " + kind + " " + index + ", only 0 to " + (count - 1));
        }
    }
}
