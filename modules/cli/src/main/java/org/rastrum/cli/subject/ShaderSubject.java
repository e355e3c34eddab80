package org.rastrum.cli.subject;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.RenderPass;
import org.rastrum.Renderer;
import org.rastrum.cli.option.PictureOptions;
import org.rastrum.cli.option.ShaderOptions;
import org.rastrum.cli.option.Size;
import org.rastrum.glsl.Effect;
import org.rastrum.glsl.ShaderFiles;

/** A fragment shader over the whole picture. Nothing is read until {@link #load}, which may be called again. */
public final class ShaderSubject implements Subject {
    private static final Size DEFAULT_SIZE = new Size(1280, 720);

    /** A shader has no end, but numbered frames need a length to be spread over. */
    private static final double SECONDS = 10;

    /** The rate at which iFrame counts. */
    private static final double FRAME_RATE = 60;

    private final Path file;
    private final ShaderOptions options;
    private final int background;
    private final double startSeconds;
    private @Nullable Effect effect;

    ShaderSubject(Path file, PictureOptions picture, ShaderOptions options, double startSeconds) {
        this.file = file;
        this.options = options;
        this.startSeconds = startSeconds;
        background = picture.background(0xFF000000);
    }

    public static boolean isShader(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches("(?s).*\\.(frag|glsl|fs|fsh)");
    }

    public Path file() {
        return file;
    }

    /** Compiles the file as it is now. If that fails, the last shader stays. */
    public void load() throws IOException {
        Effect loaded = Effect.compile(ShaderFiles.read(file));
        options.setPictures(loaded);
        options.setNumbers(loaded.program());
        effect = loaded;
    }

    /** Draws only the background from now on. */
    public void unload() {
        effect = null;
    }

    @Override
    public Size size(@Nullable Size asked) {
        return Objects.requireNonNullElse(asked, DEFAULT_SIZE);
    }

    @Override
    public double duration() {
        return SECONDS;
    }

    @Override
    public void draw(Renderer renderer, Framebuffer target, Shot shot) {
        try (RenderPass pass = renderer.begin(target)) {
            paint(pass, shot.seconds().orElse(0), new float[4]);
        }
    }

    /** Clears and draws, with the pointer as {@link Effect#setMouse} takes it. */
    public void paint(RenderPass pass, double secondsPlayed, float[] mouse) {
        pass.clear(background);
        if (effect != null) {
            double seconds = startSeconds + secondsPlayed;
            effect.setSize(pass.target().width(), pass.target().height());
            effect.setTime(seconds, 1 / FRAME_RATE, (int) Math.round(seconds * FRAME_RATE));
            effect.setMouse(mouse[0], mouse[1], mouse[2], mouse[3]);
            options.setNumbers(effect.program());
            effect.draw(pass);
        }
    }
}
