package org.rastrum.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Animation;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.Model;
import org.rastrum.scene.Node;
import org.rastrum.scene.io.ModelFiles;
import org.rastrum.scene.render.Camera;
import org.rastrum.scene.render.ModelRenderer;
import org.rastrum.scene.render.Shading;
import org.rastrum.scene.render.UpAxis;
import org.rastrum.state.Cull;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for loading and showing a model. */
public final class ModelOptions {
    /** Midway, so that both black and white models stand out. */
    private static final int SLATE = 0xFF566273;

    private static final int BLACK = 0xFF000000;

    @Option(
            names = "--shading",
            paramLabel = "KIND",
            description = "lit (the default), unlit, normals, wireframe, points or depth.")
    private Shading shading = Shading.LIT;

    @Option(
            names = "--cull",
            paramLabel = "FACES",
            description = "back, front or none. Default: as each material says.")
    private @Nullable Cull cull;

    @Mixin
    private LookOptions lookOptions = new LookOptions();

    @Mixin
    private CameraOptions cameraOptions = new CameraOptions();

    @Option(names = "--animation", paramLabel = "N|NAME", description = "Which animation to play. Default: 0.")
    private @Nullable String animation;

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "The moment in the animation. Default: the rest pose.")
    private @Nullable Double time;

    @Option(
            names = "--allow-folder",
            paramLabel = "FOLDER",
            description = "Lets a model read files under this folder as well as its own. May be repeated.")
    private List<Path> allowedFolders = new ArrayList<>();

    /** Throws {@link IllegalArgumentException} for options that no model could make sense of. */
    public void check() {
        cameraOptions.check();
        lookOptions.check();
    }

    public Model load(Path file) throws BadFileException {
        lookOptions.load();
        return ModelFiles.load(file, allowedFolders);
    }

    /** Makes a renderer with every option set. */
    public ModelRenderer newRenderer(Model model) {
        ModelRenderer renderer = new ModelRenderer(model);
        renderer.setShading(shading);
        renderer.setCull(cull);
        renderer.setCamera(camera(model));
        if (animation != null) {
            renderer.setAnimation(animationIndex(model));
        }
        if (time != null) {
            renderer.setTime(time);
        }
        lookOptions.applyTo(renderer);
        return renderer;
    }

    public Camera camera(Model model) {
        String choice = cameraOptions.fileCamera();
        List<String> names = model.cameras().stream().map(Node::name).toList();
        return cameraOptions.applyTo(
                choice == null ? Camera.framing() : Camera.fromModel(find("camera", choice, names)));
    }

    /** The camera options alone, without any camera of the file's. */
    public Camera freeCamera() {
        return cameraOptions.applyTo(Camera.framing());
    }

    public UpAxis up() {
        return cameraOptions.up();
    }

    public Shading shading() {
        return shading;
    }

    public double time() {
        return time == null ? 0 : time;
    }

    /** The length of the chosen animation in seconds, or 0 if there is none. */
    public double duration(Model model) {
        return model.animations().isEmpty()
                ? 0
                : model.animations().get(animationIndex(model)).duration();
    }

    /** A depth picture fades to black, so it stands on black. */
    public int defaultBackground() {
        return shading == Shading.DEPTH ? BLACK : SLATE;
    }

    private int animationIndex(Model model) {
        List<String> names = model.animations().stream().map(Animation::name).toList();
        return animation == null ? 0 : find("animation", animation, names);
    }

    private static int find(String what, String choice, List<String> names) {
        List<String> choices = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (choice.equals(Integer.toString(i))) {
                return i;
            }
            choices.add(names.get(i).isEmpty() ? Integer.toString(i) : i + " '" + names.get(i) + "'");
        }
        if (!names.contains(choice)) {
            throw new IllegalArgumentException("there is no " + what + " '" + choice + "'; the file has "
                    + (names.isEmpty() ? "none" : String.join(", ", choices)));
        }
        return names.indexOf(choice);
    }
}
