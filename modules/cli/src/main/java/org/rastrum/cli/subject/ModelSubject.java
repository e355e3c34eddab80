package org.rastrum.cli.subject;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.cli.option.Aa;
import org.rastrum.cli.option.ModelOptions;
import org.rastrum.cli.option.PictureOptions;
import org.rastrum.cli.option.Size;
import org.rastrum.scene.Model;
import org.rastrum.scene.render.Camera;
import org.rastrum.scene.render.ModelRenderer;
import org.rastrum.scene.render.Shading;

/** A 3D model. */
public final class ModelSubject implements Subject {
    public static final Size DEFAULT_SIZE = new Size(1024, 768);

    private final Model model;
    private final ModelOptions options;
    private final ModelRenderer modelRenderer;
    private final Camera camera;
    private final Aa aa;
    private final int background;
    private boolean keepsDepth;

    ModelSubject(Model model, PictureOptions picture, ModelOptions options) {
        this.model = model;
        this.options = options;
        modelRenderer = options.newRenderer(model);
        camera = options.camera(model);
        aa = picture.aa(Aa.MSAA);
        background = picture.background(options.defaultBackground());
    }

    @Override
    public Size size(@Nullable Size asked) {
        return asked == null ? DEFAULT_SIZE : asked;
    }

    @Override
    public void draw(Renderer renderer, Framebuffer target, Shot shot) {
        if (shot.seconds().isPresent()) {
            modelRenderer.setTime(options.time() + shot.seconds().getAsDouble());
        }
        if (shot.turnDegrees().isPresent()) {
            modelRenderer.setCamera(camera.turned(shot.turnDegrees().getAsDouble()));
        }
        try (RenderPass pass = renderer.begin(target)) {
            pass.clear(background);
            pass.setLineAntialias(aa == Aa.MSAA ? Antialias.NONE : aa.filter());
            modelRenderer.draw(pass);
            if (!keepsDepth) {
                pass.clearDepth(1);
            }
        }
    }

    public ModelRenderer modelRenderer() {
        return modelRenderer;
    }

    public ModelOptions options() {
        return options;
    }

    public Aa aa() {
        return aa;
    }

    public int background() {
        return background;
    }

    @Override
    public boolean multisampled() {
        return needsSamples(aa, options.shading(), model);
    }

    /** The filters apply to lines and points. Whoever asks for one wants smooth triangles too, which takes samples. */
    public static boolean needsSamples(Aa aa, Shading shading, Model model) {
        boolean fillsTriangles = shading != Shading.WIREFRAME && shading != Shading.POINTS && model.triangleCount() > 0;
        return aa == Aa.MSAA || (aa != Aa.NONE && fillsTriangles);
    }

    @Override
    public long triangles() {
        return model.triangleCount();
    }

    @Override
    public double duration() {
        return options.duration(model);
    }

    @Override
    public List<String> warnings() {
        return model.warnings();
    }

    @Override
    public void keepDepth() {
        keepsDepth = true;
    }

    @Override
    public DoubleUnaryOperator distances(Framebuffer target) {
        return modelRenderer.viewpoint((double) target.width() / target.height())::distance;
    }
}
