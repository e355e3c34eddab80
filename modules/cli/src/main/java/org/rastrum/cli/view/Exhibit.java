package org.rastrum.cli.view;

import java.io.PrintWriter;
import java.util.List;
import org.rastrum.PassStats;
import org.rastrum.app.Frame;
import org.rastrum.app.Key;
import org.rastrum.cli.subject.ModelSubject;
import org.rastrum.cli.subject.ShaderSubject;
import org.rastrum.cli.subject.Subject;
import org.rastrum.cli.subject.SvgSubject;

/** A subject as the viewer shows it, with a point of view that the user moves. Distances are in pixels. */
interface Exhibit {
    /** Returns the exhibit that takes a subject's place. One that loads its file again reports failures. */
    static Exhibit of(Subject subject, PrintWriter err) {
        if (subject instanceof ShaderSubject shader) {
            return new ShaderExhibit(shader, err);
        }
        return subject instanceof ModelSubject model
                ? new ModelExhibit(model)
                : new DrawingExhibit((SvgSubject) subject);
    }

    /** Draws a whole frame, and returns what it cost. */
    PassStats draw(Frame frame);

    /** A plain drag. */
    void turn(double dx, double dy);

    /** Moves the subject along with the pointer. */
    void pan(double dx, double dy);

    /** Enlarges the subject by a factor; the pointer is at (x, y). */
    void zoom(double factor, double x, double y);

    /** Goes back to the first point of view. */
    void reset();

    /** Acts on the keys that {@link #help} lists. */
    void press(Key key);

    /** Lines about the keys and drags that belong to this kind of subject, with their current settings. */
    List<String> help();

    /** What {@link #zoom} does, for the help. */
    default String zoomHelp() {
        return "zoom";
    }

    /** A button has gone down or up at a place. */
    default void click(double x, double y, boolean down) {}

    /** Lines about what is wrong with the subject. */
    default List<String> trouble() {
        return List.of();
    }

    default boolean multisampled() {
        return false;
    }

    default boolean isAnimating() {
        return false;
    }
}
