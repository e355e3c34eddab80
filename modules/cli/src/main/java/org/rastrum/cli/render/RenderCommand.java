package org.rastrum.cli.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.Renderer;
import org.rastrum.cli.failure.Failures;
import org.rastrum.cli.option.ModelOptions;
import org.rastrum.cli.option.PictureOptions;
import org.rastrum.cli.option.RendererOptions;
import org.rastrum.cli.option.ShaderOptions;
import org.rastrum.cli.option.Size;
import org.rastrum.cli.render.SequenceOptions.Sequence;
import org.rastrum.cli.start.Preload;
import org.rastrum.cli.start.ShortRun;
import org.rastrum.cli.subject.ModelSubject;
import org.rastrum.cli.subject.ShaderSubject;
import org.rastrum.cli.subject.Shot;
import org.rastrum.cli.subject.Subject;
import org.rastrum.cli.subject.Subjects;
import org.rastrum.cli.timing.Benchmark;
import org.rastrum.cli.timing.StatsLine;
import org.rastrum.cli.timing.TimingOptions;
import org.rastrum.scene.BadFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rastrum render}: files to pictures, with no display. */
@Command(name = "render", description = "Renders models, SVG files or fragment shaders to pictures. Needs no display.")
public final class RenderCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "glTF, GLB, OBJ, STL, PLY, SVG or .frag files.")
    private List<Path> inputs = new ArrayList<>();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    @Mixin
    private ShaderOptions shaderOptions = new ShaderOptions();

    @Mixin
    private SequenceOptions sequenceOptions = new SequenceOptions();

    @Mixin
    private RendererOptions rendererOptions = new RendererOptions();

    @Mixin
    private TimingOptions timing = new TimingOptions();

    @Option(
            names = "--progress",
            negatable = true,
            description = "Shows a progress bar. Default: for several pictures, on a terminal.")
    private @Nullable Boolean progress;

    @Override
    public Integer call() throws InterruptedException {
        System.setProperty("java.awt.headless", "true");
        List<Output> outputs;
        try {
            modelOptions.check();
            sequenceOptions.check();
            outputs = outputOptions.outputs(inputs.size() > 1, sequenceOptions.isNumbered());
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        if (ShortRun.isActive() && !isShort()) {
            return ShortRun.START_AGAIN;
        }
        Preload.awaitAwt();
        try (Renderer renderer = rendererOptions.create()) {
            return new Batch(renderer, outputs).run();
        }
    }

    /** A shader can take any time, whatever its size. */
    private boolean isShort() {
        if (sequenceOptions.isNumbered() || timing.isBenchmark() || rendererOptions.needsVectors()) {
            return false;
        }
        Size size = Objects.requireNonNullElse(picture.size(), ModelSubject.DEFAULT_SIZE);
        return inputs.stream().noneMatch(ShaderSubject::isShader)
                && ShortRun.suits(inputs, (long) size.width() * size.height());
    }

    /** The inputs in turn, through one renderer. A bad one does not stop the rest. */
    private final class Batch {
        private final Renderer renderer;
        private final List<Output> outputs;
        private final List<String> names = OutputPattern.names(inputs);
        private final CommandLine line = spec.commandLine();
        private final ProgressBar bar;

        Batch(Renderer renderer, List<Output> outputs) {
            this.renderer = renderer;
            this.outputs = outputs;
            boolean many = inputs.size() > 1 || sequenceOptions.isNumbered();
            bar = new ProgressBar(line.getErr(), progress == null ? many && ProgressBar.isTerminal() : progress);
        }

        int run() {
            int status = ExitCode.OK;
            for (int i = 0; i < inputs.size(); i++) {
                int index = i;
                status |= Failures.attempt(inputs.get(i), line.getErr(), () -> {
                    try {
                        render(index);
                    } finally {
                        bar.erase();
                    }
                });
            }
            return status;
        }

        private void render(int index) throws IOException {
            Path input = inputs.get(index);
            String label = (index + 1) + "/" + inputs.size() + " " + input.getFileName();
            bar.show((double) index / inputs.size(), label);
            Subject subject = Subjects.load(input, picture, modelOptions, shaderOptions);
            if (subject instanceof ShaderSubject shader) {
                shader.load();
            }
            for (String warning : subject.warnings()) {
                bar.erase();
                Failures.print("warning: " + input + ": " + warning, line.getErr());
            }
            if (outputOptions.needsDepth()) {
                subject.keepDepth();
            }
            Sequence sequence = sequenceOptions.sequence(subject.duration());
            Framebuffer target = newTarget(subject);
            long firstFrameNanos = 0;
            for (int frame = sequence.first(); frame <= sequence.last(); frame++) {
                double share = (frame - sequence.first()) / (sequence.last() - sequence.first() + 1.0);
                bar.show((index + share) / inputs.size(), sequence.count() > 1 ? label + ", frame " + frame : label);
                long start = System.nanoTime();
                subject.draw(renderer, target, sequence.shot(frame));
                if (frame == sequence.first()) {
                    firstFrameNanos = System.nanoTime() - start;
                }
                Benchmark benchmark = frame == sequence.last() ? measure(subject, target, sequence.shot(frame)) : null;
                for (Output output : outputs) {
                    output.write(subject, target, prepareFile(output.pattern(), index, frame));
                }
                if (frame == sequence.last() && timing.isGiven()) {
                    printStats(input, subject, firstFrameNanos, benchmark);
                }
            }
        }

        private Framebuffer newTarget(Subject subject) {
            List<Framebuffer.Option> options = new ArrayList<>();
            if (subject.multisampled()) {
                options.add(Framebuffer.Option.MULTISAMPLE);
            }
            if (outputOptions.needsIds()) {
                options.add(Framebuffer.Option.OBJECT_IDS);
            }
            Size size = subject.size(picture.size());
            try {
                return new Framebuffer(size.width(), size.height(), options.toArray(Framebuffer.Option[]::new));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(e.getMessage() + "; give a smaller --size", e);
            }
        }

        /** Runs before the frame is written, so that the picture comes from the very code that was timed. */
        private @Nullable Benchmark measure(Subject subject, Framebuffer target, Shot shot) {
            return timing.measure(() -> subject.draw(renderer, target, shot));
        }

        private Path prepareFile(OutputPattern pattern, int index, int frame) throws IOException {
            Path file = pattern.file(names.get(index), frame);
            if (Files.exists(file) && Files.isSameFile(file, inputs.get(index))) {
                throw new BadFileException(file, "is the input too; write elsewhere");
            }
            Path folder = file.getParent();
            if (pattern.makesFolders() && folder != null && !Files.isDirectory(folder)) {
                try {
                    Files.createDirectories(folder);
                } catch (IOException e) {
                    throw new BadFileException(folder, "the folder cannot be made; write elsewhere", e);
                }
            }
            return file;
        }

        private void printStats(Path input, Subject subject, long firstFrameNanos, @Nullable Benchmark benchmark) {
            StatsLine json = new StatsLine();
            if (inputs.size() > 1) {
                json.add("input", input.toString());
            }
            json.add("triangles", subject.triangles());
            TimingOptions.report(json, renderer, firstFrameNanos, benchmark);
            bar.erase();
            line.getOut().println(json);
        }
    }
}
