package org.rastrum.samples.lab;

import java.util.List;
import org.rastrum.Antialias;
import org.rastrum.Canvas;
import org.rastrum.RenderPass;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.StrokeFont;
import org.rastrum.samples.common.Caption;

/**
 * Rasterization under a magnifying glass. Textbook methods, in red, stand beside Rastrum's own, in blue. The blue
 * pixels are read back from a tiny framebuffer that the real canvas drew on.
 */
public final class Lab implements App {
    static final List<Page> PAGES = List.of(Lines.PAGE, Circles.PAGE, Curves.PAGE, Fills.PAGE, Filters.PAGE);

    // The layout, which is scaled to fit the window.
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;
    private static final int MARGIN = 16;
    private static final int PANEL_PITCH = 317;
    private static final int GRID_TOP = 132;
    private static final int TAB_PITCH = 170;
    private static final int TABS_BOTTOM = 60;

    private static final double STEPS_PER_SECOND = 4;
    private static final List<Key> PAGE_KEYS = List.of(Key.DIGIT_1, Key.DIGIT_2, Key.DIGIT_3, Key.DIGIT_4, Key.DIGIT_5);
    private static final int NO_POINT = -1;

    private Page page = PAGES.get(0);
    private int[] points = page.startPoints();
    private List<Method.Result> results = List.of();
    private int dragged = NO_POINT;
    private int draggedPanel;
    private double progress;
    private boolean playing = true;
    private double zoom = 1;

    @Override
    public boolean isAnimating() {
        return playing;
    }

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.KeyPressed pressed) {
            press(pressed.key());
        } else if (event instanceof InputEvent.MousePressed click) {
            grab(click.x() / zoom - MARGIN, click.y() / zoom);
        } else if (event instanceof InputEvent.MouseReleased) {
            dragged = NO_POINT;
        } else if (event instanceof InputEvent.MouseMoved move && dragged != NO_POINT) {
            points[dragged] = cell(move.x() / zoom - MARGIN - draggedPanel * PANEL_PITCH);
            points[dragged + 1] = cell(move.y() / zoom - GRID_TOP);
            results = List.of();
        }
    }

    @Override
    public void render(Frame frame) {
        if (results.isEmpty()) {
            results = page.methods().stream()
                    .map(method -> method.run(frame.renderer(), points))
                    .toList();
        }
        int steps =
                results.stream().mapToInt(result -> result.steps().size()).max().orElse(0);
        progress = playing
                ? (progress + frame.step() * STEPS_PER_SECOND) % (steps + STEPS_PER_SECOND)
                : Math.max(0, Math.min(progress, steps - 1));
        zoom = Math.min(frame.width() / WIDTH, frame.height() / HEIGHT);

        try (RenderPass pass = frame.begin()) {
            pass.clear(0xFF0D1018);
            Canvas canvas = pass.canvas();
            canvas.save();
            canvas.scale(zoom, zoom);
            canvas.translate(MARGIN, 0);
            drawTabs(canvas);
            canvas.translate(0, GRID_TOP);
            for (Method.Result result : results) {
                Panel.draw(canvas, result, page.ideal().apply(points), points, (int) progress);
                canvas.translate(PANEL_PITCH, 0);
            }
            canvas.restore();
            Caption.draw(frame, pass, "Drag the rings", "1-5 page", "Left/Right step", "End last step", "Space play");
        }
    }

    int[] points() {
        return points.clone();
    }

    private void drawTabs(Canvas canvas) {
        canvas.setAntialias(Antialias.AREA);
        for (int i = 0; i < PAGES.size(); i++) {
            canvas.setColor(PAGES.get(i).equals(page) ? Panel.ACCENT : Panel.DIM_TEXT);
            StrokeFont.draw(canvas, (i + 1) + " " + PAGES.get(i).title(), i * TAB_PITCH, 42, 16);
        }
    }

    private void press(Key key) {
        switch (key) {
            case SPACE -> playing = !playing;
            case LEFT -> stopAt(progress - 1);
            case RIGHT -> stopAt(progress + 1);
            case HOME -> stopAt(0);
            case END -> stopAt(Integer.MAX_VALUE);
            default -> open(PAGE_KEYS.indexOf(key));
        }
    }

    private void stopAt(double step) {
        playing = false;
        progress = step;
    }

    private void open(int index) {
        if (index >= 0 && index < PAGES.size()) {
            page = PAGES.get(index);
            points = page.startPoints();
            results = List.of();
            dragged = NO_POINT;
            progress = playing ? 0 : Integer.MAX_VALUE;
        }
    }

    /** Picks a tab, or the nearest point within two cells in whichever panel was clicked. */
    private void grab(double x, double y) {
        if (y < TABS_BOTTOM) {
            open((int) (x / TAB_PITCH));
            return;
        }
        draggedPanel = (int) (x / PANEL_PITCH);
        double nearest = 2;
        for (int i = 0; i < points.length; i += 2) {
            double distance = Math.hypot(
                    (x - draggedPanel * PANEL_PITCH) / Panel.CELL - 0.5 - points[i],
                    (y - GRID_TOP) / Panel.CELL - 0.5 - points[i + 1]);
            if (distance < nearest) {
                nearest = distance;
                dragged = i;
            }
        }
    }

    private static int cell(double offset) {
        return Math.max(0, Math.min((int) (offset / Panel.CELL), Method.CELLS - 1));
    }
}
