package org.rastrum.cli.view;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rastrum.PassStats;
import org.rastrum.RenderPass;
import org.rastrum.app.Frame;
import org.rastrum.app.Key;
import org.rastrum.cli.failure.Failures;
import org.rastrum.cli.subject.ShaderSubject;

/** A shader in the viewer. It is loaded again whenever its file changes, and a wrong one leaves the last playing. */
final class ShaderExhibit implements Exhibit {
    private final ShaderSubject shader;
    private final PrintWriter err;
    private final float[] mouse = new float[4];
    private List<?> loadedVersion = List.of();
    private List<String> trouble = List.of();
    private boolean playing = true;
    private double time;
    private int height;

    ShaderExhibit(ShaderSubject shader, PrintWriter err) {
        this.shader = shader;
        this.err = err;
    }

    @Override
    public PassStats draw(Frame frame) {
        List<?> version = version();
        if (!version.equals(loadedVersion)) {
            loadedVersion = version;
            trouble = List.of();
            attempt(shader::load);
        }
        height = frame.height();
        time += playing ? frame.step() : 0;
        try (RenderPass pass = frame.begin()) {
            if (!attempt(() -> {
                shader.paint(pass, time, mouse);
                pass.flush();
            })) {
                shader.unload();
            }
            mouse[3] = -Math.abs(mouse[3]);
            return pass.stats();
        }
    }

    @Override
    public void click(double x, double y, boolean down) {
        if (down) {
            mouse[0] = (float) x;
            mouse[1] = (float) (height - y);
            System.arraycopy(mouse, 0, mouse, 2, 2);
        } else {
            mouse[2] = -Math.abs(mouse[2]);
        }
    }

    @Override
    public void turn(double dx, double dy) {
        mouse[0] += (float) dx;
        mouse[1] -= (float) dy;
    }

    @Override
    public void pan(double dx, double dy) {
        turn(dx, dy);
    }

    /** A shader has no size, so the wheel winds its time. */
    @Override
    public void zoom(double factor, double x, double y) {
        time += Math.log(factor);
    }

    @Override
    public String zoomHelp() {
        return "wind the time";
    }

    @Override
    public void reset() {
        time = 0;
        Arrays.fill(mouse, 0);
    }

    @Override
    public void press(Key key) {
        playing ^= key == Key.SPACE;
    }

    @Override
    public List<String> help() {
        return List.of(
                "Drag        iMouse",
                String.format(Locale.ROOT, "Space       %s at %.1f s", playing ? "playing" : "paused", time));
    }

    @Override
    public List<String> trouble() {
        return trouble;
    }

    /** Frames go on while it is paused, as each looks at the file. */
    @Override
    public boolean isAnimating() {
        return true;
    }

    private boolean attempt(Failures.Task task) {
        StringWriter message = new StringWriter();
        boolean done = Failures.attempt(shader.file(), new PrintWriter(message), task) == 0;
        if (!done) {
            err.print(message);
            err.flush();
            trouble = List.of(message.toString()
                    .strip()
                    .replace(
                            "rastrum: " + shader.file(),
                            String.valueOf(shader.file().getFileName()))
                    .split("(?<=error:) |\\R"));
        }
        return done;
    }

    /** An editor may save by removing the file for a moment. */
    private List<?> version() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(shader.file(), BasicFileAttributes.class);
            return List.of(attributes.lastModifiedTime(), attributes.size());
        } catch (IOException e) {
            return loadedVersion.isEmpty() ? List.of("missing") : loadedVersion;
        }
    }
}
