package org.rastrum.cli.view;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.rastrum.Framebuffer;
import org.rastrum.cli.failure.Failures;
import org.rastrum.scene.BadFileException;
import org.rastrum.scene.io.ImageFiles;

/** Saves the viewer's frames as NAME-1.png, NAME-2.png and so on, never over another file. */
record Screenshots(Path folder, String inputName, PrintWriter out, PrintWriter err) {
    /** Returns what to tell the user. A failure does not end the viewer. */
    String save(Framebuffer frame) {
        String stem = inputName.replaceFirst("(?<=.)\\.[^.]*$", "");
        Path file;
        int number = 1;
        do {
            file = folder.resolve(stem + "-" + number++ + ".png");
        } while (Files.exists(file, LinkOption.NOFOLLOW_LINKS));
        try {
            ImageFiles.write(frame, file);
            out.println(file);
            return "Saved " + file;
        } catch (BadFileException e) {
            Failures.report(file, e, err);
            return "Not saved: " + e.reason();
        }
    }
}
