package org.rastrum.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.rastrum.Renderer;
import org.rastrum.cli.failure.Failures;
import org.rastrum.cli.option.ModelOptions;
import org.rastrum.cli.option.PictureOptions;
import org.rastrum.cli.option.RendererOptions;
import org.rastrum.cli.option.ShaderOptions;
import org.rastrum.cli.option.Size;
import org.rastrum.cli.subject.Subject;
import org.rastrum.cli.subject.Subjects;
import org.rastrum.cli.window.WindowOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rastrum view}: a file in a window. */
@Command(name = "view", description = "Shows a model, an SVG file or a fragment shader in a window.")
public final class ViewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "INPUT", description = "A glTF, GLB, OBJ, STL, PLY, SVG or .frag file.")
    private Path input = Path.of("");

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    @Mixin
    private ShaderOptions shaderOptions = new ShaderOptions();

    @Mixin
    private WindowOptions windowOptions = new WindowOptions();

    @Mixin
    private RendererOptions rendererOptions = new RendererOptions();

    @Override
    public Integer call() {
        try {
            modelOptions.check();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        return Failures.attempt(input, spec.commandLine().getErr(), this::show);
    }

    private void show() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Subject subject = Subjects.load(input, picture, modelOptions, shaderOptions);
        subject.warnings().forEach(warning -> Failures.print("warning: " + input + ": " + warning, err));
        String name = String.valueOf(input.getFileName());
        Viewer viewer = new Viewer(
                Exhibit.of(subject, err),
                new Screenshots(Path.of(""), name, spec.commandLine().getOut(), err));
        Size size = Objects.requireNonNullElse(picture.size(), WindowOptions.DEFAULT_SIZE);
        try (Renderer renderer = rendererOptions.create()) {
            windowOptions.show(name + " - Rastrum", size, viewer, renderer, "rastrum render INPUT -o OUT.png", err);
        }
    }
}
