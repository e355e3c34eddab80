package org.rastrum.cli.demo;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;
import org.rastrum.app.AppLoop;
import org.rastrum.cli.option.RendererOptions;
import org.rastrum.cli.option.Size;
import org.rastrum.cli.timing.Benchmark;
import org.rastrum.cli.timing.StatsLine;
import org.rastrum.cli.timing.TimingOptions;
import org.rastrum.cli.window.SwingWindow;
import org.rastrum.cli.window.WindowOptions;
import org.rastrum.samples.Sample;
import org.rastrum.samples.embedding.BoardForm;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.io.ImageFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rastrum demo}: a sample in a window, or to a picture. */
@Command(name = "demo", description = "Runs a sample in a window, or without one for -o, --stats and --benchmark.")
public final class DemoCommand implements Callable<Integer> {
    private static final double STEP = 1.0 / 60;
    private static final double LATEST_TIME = 3600;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description = "flythrough (the default), arcade, lab, shader or embedding.")
    private @Nullable String name;

    @Option(names = "--list", description = "Prints the samples' names.")
    private boolean list;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes a picture, and needs no display.")
    private @Nullable Path output;

    @Option(names = "--size", paramLabel = "WxH", description = "Size of the window or picture. Default: 1280x720.")
    private Size size = WindowOptions.DEFAULT_SIZE;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The moment that the picture shows.")
    private @Nullable Double time;

    @Mixin
    private WindowOptions windowOptions = new WindowOptions();

    @Mixin
    private RendererOptions rendererOptions = new RendererOptions();

    @Mixin
    private TimingOptions timing = new TimingOptions();

    @Override
    public Integer call() throws BadFileException {
        if (list) {
            Sample.names().forEach(spec.commandLine().getOut()::println);
            return ExitCode.OK;
        }
        Sample sample = sample();
        boolean offscreen = output != null || timing.isGiven();
        if (time != null && !(offscreen && time >= 0 && time <= LATEST_TIME)) {
            throw new ParameterException(spec.commandLine(), "--time must be 0 to 3600, and is for use with -o");
        }
        try (Renderer renderer = rendererOptions.create()) {
            if (offscreen) {
                System.setProperty("java.awt.headless", "true");
                runOffscreen(sample, renderer);
            } else {
                show(sample, renderer);
            }
        }
        return ExitCode.OK;
    }

    private Sample sample() {
        return name == null
                ? Sample.FLYTHROUGH
                : Sample.named(name)
                        .orElseThrow(() -> new ParameterException(
                                spec.commandLine(),
                                "there is no sample '" + name + "'; choose from " + String.join(", ", Sample.names())));
    }

    private void show(Sample sample, Renderer renderer) {
        String title = "Rastrum: " + sample.id();
        String remedy = "rastrum demo " + sample.id() + " -o " + sample.id() + ".png";
        if (sample == Sample.EMBEDDING) {
            WindowOptions.showForm(title, size, () -> BoardForm.create(renderer), remedy);
        } else {
            windowOptions.show(
                    title,
                    size,
                    sample.newApp(),
                    renderer,
                    remedy,
                    spec.commandLine().getErr());
        }
    }

    private void runOffscreen(Sample sample, Renderer renderer) throws BadFileException {
        if (timing.isGiven()) {
            AppLoop loop = new AppLoop(sample.newApp(), renderer);
            long start = System.nanoTime();
            render(loop, moment(sample));
            long firstFrameNanos = System.nanoTime() - start;
            Benchmark benchmark = timing.measure(() -> render(loop, STEP));
            StatsLine json = new StatsLine();
            TimingOptions.report(json, renderer, firstFrameNanos, benchmark);
            spec.commandLine().getOut().println(json);
        }
        if (output != null) {
            Framebuffer picture = sample == Sample.EMBEDDING
                    ? SwingWindow.paint(size, () -> BoardForm.create(renderer))
                    : render(new AppLoop(sample.newPoster(), renderer), moment(sample));
            ImageFiles.write(picture, output);
        }
    }

    private double moment(Sample sample) {
        return Objects.requireNonNullElse(time, sample.posterTime());
    }

    private Framebuffer render(AppLoop loop, double step) {
        return loop.render(size.width(), size.height(), 1, step);
    }
}
