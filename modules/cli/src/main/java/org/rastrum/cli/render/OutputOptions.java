package org.rastrum.cli.render;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastrum.cli.option.Values;
import org.rastrum.scene.io.ImageFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which files a frame goes to. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .png, .jpg or .raw file, or a folder. {name} and {frame} are filled in.")
    private String color = "";

    @Option(
            names = "--depth-output",
            paramLabel = "OUT",
            description = "Also writes depth: 16-bit grey in a .png, or true distances in a .pfm.")
    private @Nullable String depth;

    @Option(
            names = "--id-output",
            paramLabel = "OUT",
            description = "Also writes object ids: a colour for each in a .png, or the numbers in a .pfm.")
    private @Nullable String ids;

    @Option(
            names = "--quality",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "JPEG quality from 1 to 100. Default: " + ImageFiles.DEFAULT_JPEG_QUALITY + ".")
    private int quality = ImageFiles.DEFAULT_JPEG_QUALITY;

    @Mixin
    private DisplayOptions display = new DisplayOptions();

    /** Returns the outputs, or throws {@link IllegalArgumentException} if the options make no sense. */
    List<Output> outputs(boolean manyInputs, boolean numbered) {
        display.check();
        if (quality > 100) {
            throw new IllegalArgumentException("--quality runs from 1 to 100");
        }
        List<Output> outputs = new ArrayList<>();
        OutputPattern pattern = new OutputPattern("-o", color, ".png", manyInputs, numbered);
        if (display.isGiven() || List.of("raw", "bin").contains(pattern.extension())) {
            requireExtension("with a pixel format, -o", pattern, "png", "raw", "bin");
            outputs.add(new Output.Display(pattern, display));
        } else {
            requireExtension("-o", pattern, "png", "jpg", "jpeg", "raw");
            outputs.add(new Output.Color(pattern, quality));
        }
        if (depth != null) {
            pattern = new OutputPattern("--depth-output", depth, "-depth.png", manyInputs, numbered);
            requireExtension("--depth-output", pattern, "png", "pfm");
            outputs.add(new Output.Depth(pattern));
        }
        if (ids != null) {
            pattern = new OutputPattern("--id-output", ids, "-id.png", manyInputs, numbered);
            requireExtension("--id-output", pattern, "png", "pfm");
            outputs.add(new Output.Ids(pattern));
        }
        long files = outputs.stream()
                .map(output -> output.pattern().file("name", 0).toAbsolutePath().normalize())
                .distinct()
                .count();
        if (files < outputs.size()) {
            throw new IllegalArgumentException("-o, --depth-output and --id-output must name different files");
        }
        return outputs;
    }

    boolean needsDepth() {
        return depth != null;
    }

    boolean needsIds() {
        return ids != null;
    }

    private static void requireExtension(String option, OutputPattern pattern, String... extensions) {
        if (!List.of(extensions).contains(pattern.extension())) {
            throw new IllegalArgumentException(
                    option + " must be a folder, or end in one of ." + String.join(", .", extensions));
        }
    }
}
