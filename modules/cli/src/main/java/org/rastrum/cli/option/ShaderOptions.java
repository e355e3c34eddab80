package org.rastrum.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.rastrum.glsl.Effect;
import org.rastrum.glsl.Program;
import org.rastrum.scene.Image;
import org.rastrum.scene.io.ImageFiles;
import org.rastrum.shader.Texture;
import org.rastrum.state.Sampler;
import picocli.CommandLine.Option;

/** The options that give a fragment shader its uniforms. */
public final class ShaderOptions {
    @Option(
            names = "--uniform",
            paramLabel = "NAME=VALUES",
            description = "Sets a shader's uniform, as in tint=1,0.5,0. May be repeated.")
    private Map<String, String> uniforms = new LinkedHashMap<>();

    @Option(
            names = "--channel",
            paramLabel = "N=PICTURE",
            description = "Gives iChannelN, or a sampler by its name, a picture. May be repeated.")
    private Map<String, Path> channels = new LinkedHashMap<>();

    /** Gives an effect its pictures, mipmapped and repeating as Shadertoy has them. */
    public void setPictures(Effect effect) throws IOException {
        for (Map.Entry<String, Path> channel : channels.entrySet()) {
            String name = channel.getKey().matches("[0-9]") ? "iChannel" + channel.getKey() : channel.getKey();
            effect.setPicture(name, bottomUp(ImageFiles.read(channel.getValue())), Sampler.TRILINEAR);
        }
    }

    /** Sets the numbers. Called last, they win over those that the viewer sets by itself. */
    public void setNumbers(Program program) {
        uniforms.forEach((name, text) -> {
            String[] words =
                    text.replace("true", "1").replace("false", "0").strip().split("\\s*,\\s*", -1);
            try {
                if (Arrays.stream(words).allMatch(word -> word.matches("[-+]?[0-9]{1,9}"))) {
                    program.set(
                            name,
                            Arrays.stream(words).mapToInt(Integer::parseInt).toArray());
                } else {
                    float[] numbers = new float[words.length];
                    IntStream.range(0, words.length).forEach(i -> numbers[i] = Float.parseFloat(words[i]));
                    program.set(name, numbers);
                }
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException(
                        "--uniform " + name + " takes numbers with commas between them, not '" + text + "'", e);
            }
        });
    }

    private static Texture bottomUp(Image image) {
        int width = image.width();
        Texture texture = new Texture(width, image.height(), Texture.Mipmaps.AS_STORED);
        for (int y = 0; y < image.height(); y++) {
            texture.write(0, 0, image.height() - 1 - y, width, 1, image.pixels(), y * width, width);
        }
        texture.remakeMipmaps();
        return texture;
    }
}
