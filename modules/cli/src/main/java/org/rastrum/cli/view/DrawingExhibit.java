package org.rastrum.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rastrum.Antialias;
import org.rastrum.PassStats;
import org.rastrum.RenderPass;
import org.rastrum.app.Frame;
import org.rastrum.app.Key;
import org.rastrum.cli.option.Size;
import org.rastrum.cli.subject.Shot;
import org.rastrum.cli.subject.SvgSubject;

/** A flat drawing in the viewer. It is fitted to the window until the user first moves it. */
final class DrawingExhibit implements Exhibit {
    private static final double ZOOM_RANGE = 1e4;

    private final SvgSubject drawing;
    private final Size ownSize;
    private final int background;
    private Antialias filter;
    private boolean playing;
    private double time;
    private boolean fitted = true;
    private double fittedZoom = 1;
    private double zoom = 1;
    private double left;
    private double top;

    DrawingExhibit(SvgSubject drawing) {
        this.drawing = drawing;
        filter = drawing.filter();
        background = drawing.windowBackground();
        ownSize = drawing.size(null);
        playing = drawing.duration() > 0;
    }

    @Override
    public PassStats draw(Frame frame) {
        if (fitted) {
            fittedZoom = Math.min((double) frame.width() / ownSize.width(), (double) frame.height() / ownSize.height());
            zoom = fittedZoom;
            left = (frame.width() - zoom * ownSize.width()) / 2;
            top = (frame.height() - zoom * ownSize.height()) / 2;
        }
        if (playing) {
            time = (time + frame.step()) % drawing.duration();
        }
        Shot shot = drawing.duration() > 0 ? new Shot(OptionalDouble.of(time), OptionalDouble.empty()) : Shot.STILL;
        try (RenderPass pass = frame.begin()) {
            pass.clear(background);
            drawing.paint(pass, zoom, left, top, filter, shot);
            pass.flush();
            return pass.stats();
        }
    }

    @Override
    public void turn(double dx, double dy) {
        pan(dx, dy);
    }

    @Override
    public void pan(double dx, double dy) {
        fitted = false;
        left += dx;
        top += dy;
    }

    /** What is under the pointer stays there. */
    @Override
    public void zoom(double factor, double x, double y) {
        fitted = false;
        double changed = Math.min(Math.max(zoom * factor, fittedZoom / ZOOM_RANGE), fittedZoom * ZOOM_RANGE);
        left = x + (left - x) * changed / zoom;
        top = y + (top - y) * changed / zoom;
        zoom = changed;
    }

    @Override
    public void reset() {
        fitted = true;
    }

    @Override
    public void press(Key key) {
        if (key == Key.A) {
            filter = Viewer.next(filter);
        } else if (key == Key.SPACE) {
            playing = !playing && drawing.duration() > 0;
        }
    }

    @Override
    public List<String> help() {
        List<String> lines =
                new ArrayList<>(List.of("Drag        pan", "A           anti-aliasing: " + Viewer.label(filter)));
        if (drawing.duration() > 0) {
            lines.add("Space       " + (playing ? "pause" : "play"));
        }
        return lines;
    }

    @Override
    public boolean isAnimating() {
        return playing;
    }
}
