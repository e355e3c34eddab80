package org.rastrum.cli.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.Antialias;
import org.rastrum.PassStats;
import org.rastrum.RenderPass;
import org.rastrum.app.Frame;
import org.rastrum.app.Key;
import org.rastrum.cli.option.Aa;
import org.rastrum.cli.option.ModelOptions;
import org.rastrum.cli.option.Size;
import org.rastrum.cli.subject.ModelSubject;
import org.rastrum.cli.window.WindowOptions;
import org.rastrum.scene.Model;
import org.rastrum.scene.render.ModelRenderer;
import org.rastrum.scene.render.Shading;

/** A model in the viewer. Until the user first moves, the camera is the one that {@code render} would use. */
final class ModelExhibit implements Exhibit {
    private static final double RADIANS_PER_HEIGHT = 4;

    private final Model model;
    private final ModelOptions options;
    private final ModelRenderer modelRenderer;
    private final int background;
    private final double duration;
    private Shading shading;
    private Aa aa;
    private @Nullable Orbit orbit;
    private boolean playing;
    private double time;
    private Size size = WindowOptions.DEFAULT_SIZE;

    ModelExhibit(ModelSubject subject) {
        modelRenderer = subject.modelRenderer();
        options = subject.options();
        aa = subject.aa();
        background = subject.background();
        model = modelRenderer.model();
        shading = options.shading();
        duration = options.duration(model);
        time = options.time();
        playing = duration > 0 && time == 0;
    }

    @Override
    public PassStats draw(Frame frame) {
        size = new Size(frame.width(), frame.height());
        if (playing) {
            time = (time + frame.step()) % duration;
            modelRenderer.setTime(time);
        }
        if (orbit != null) {
            modelRenderer.setCamera(orbit.camera());
        }
        modelRenderer.setShading(shading);
        try (RenderPass pass = frame.begin()) {
            pass.clear(background);
            pass.setLineAntialias(aa == Aa.MSAA ? Antialias.NONE : aa.filter());
            modelRenderer.draw(pass);
            pass.flush();
            return pass.stats();
        }
    }

    @Override
    public void turn(double dx, double dy) {
        orbit().turn(RADIANS_PER_HEIGHT * dx / size.height(), RADIANS_PER_HEIGHT * dy / size.height());
    }

    @Override
    public void pan(double dx, double dy) {
        orbit().pan(dx / size.height(), dy / size.height());
    }

    @Override
    public void zoom(double factor, double x, double y) {
        orbit().zoom(factor);
    }

    @Override
    public void reset() {
        orbit = null;
        modelRenderer.setCamera(options.camera(model));
    }

    @Override
    public void press(Key key) {
        switch (key) {
            case S -> shading = Viewer.next(shading);
            case A -> aa = Viewer.next(aa);
            case SPACE -> playing = !playing && duration > 0;
            default -> {}
        }
    }

    @Override
    public List<String> help() {
        List<String> lines = new ArrayList<>(List.of(
                "Drag        orbit",
                "Right-drag  pan",
                "S           shading: " + Viewer.label(shading),
                "A           anti-aliasing: " + Viewer.label(aa)));
        if (duration > 0) {
            lines.add("Space       " + (playing ? "pause" : "play"));
        }
        return lines;
    }

    @Override
    public boolean multisampled() {
        return ModelSubject.needsSamples(aa, shading, model);
    }

    @Override
    public boolean isAnimating() {
        return playing;
    }

    private Orbit orbit() {
        if (orbit == null) {
            double aspect = (double) size.width() / size.height();
            orbit = new Orbit(modelRenderer.viewpoint(aspect), options.freeCamera(), options.up());
        }
        return orbit;
    }
}
