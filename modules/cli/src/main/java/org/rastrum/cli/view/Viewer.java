package org.rastrum.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastrum.Framebuffer;
import org.rastrum.PassStats;
import org.rastrum.RenderPass;
import org.rastrum.app.App;
import org.rastrum.app.Frame;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.MouseButton;
import org.rastrum.cli.option.Size;
import org.rastrum.cli.window.WindowOptions;

/** The app behind {@code rastrum view}. The overlay is a second pass, so its figures and screenshots leave it out. */
final class Viewer implements App {
    private static final double ZOOM_PER_NOTCH = 1.15;
    private static final double WARM_UP_SECONDS = 3;
    private static final double PIXELS_PER_KEY = 20;
    private static final List<String> HELP = List.of(
            "R           reset the view",
            "P           save a picture",
            "I           figures",
            "T           heat map of tiles",
            "H           help",
            "F11         full screen",
            "Esc         quit");

    private final Exhibit exhibit;
    private final Screenshots screenshots;
    private final HeatMap heatMap = new HeatMap();
    private boolean showHelp = true;
    private boolean showFigures = true;
    private boolean showHeat;
    private boolean warmingUp;
    private boolean saveNext;
    private String notice = "";
    private boolean shift;
    private @Nullable MouseButton dragging;
    private double mouseX;
    private double mouseY;
    private Size size = WindowOptions.DEFAULT_SIZE;

    Viewer(Exhibit exhibit, Screenshots screenshots) {
        this.exhibit = exhibit;
        this.screenshots = screenshots;
    }

    @Override
    public Set<Framebuffer.Option> framebufferOptions() {
        return exhibit.multisampled() ? Set.of(Framebuffer.Option.MULTISAMPLE) : Set.of();
    }

    /**
     * A still subject is drawn again and again at first, so that the code is compiled before the first drag, and under
     * the heat map, because one frame's timings are too noisy to read.
     */
    @Override
    public boolean isAnimating() {
        return exhibit.isAnimating() || warmingUp || showHeat;
    }

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.KeyPressed pressed) {
            notice = "";
            move(pressed.key());
            if (!pressed.repeat()) {
                press(pressed.key());
            }
        } else if (event instanceof InputEvent.KeyReleased released && released.key() == Key.SHIFT) {
            shift = false;
        } else if (event instanceof InputEvent.MousePressed pressed) {
            notice = "";
            dragging = pressed.button();
            mouseX = pressed.x();
            mouseY = pressed.y();
            exhibit.click(mouseX, mouseY, true);
        } else if (event instanceof InputEvent.MouseReleased released) {
            exhibit.click(released.x(), released.y(), false);
            dragging = null;
        } else if (event instanceof InputEvent.MouseMoved moved && dragging != null) {
            drag(dragging != MouseButton.LEFT, moved.x() - mouseX, moved.y() - mouseY);
            mouseX = moved.x();
            mouseY = moved.y();
        } else if (event instanceof InputEvent.Scrolled scrolled) {
            exhibit.zoom(Math.pow(ZOOM_PER_NOTCH, scrolled.notches()), scrolled.x(), scrolled.y());
        }
    }

    @Override
    public void render(Frame frame) {
        size = new Size(frame.width(), frame.height());
        warmingUp = frame.time() < WARM_UP_SECONDS;
        long start = System.nanoTime();
        PassStats stats = exhibit.draw(frame);
        long nanos = System.nanoTime() - start;
        if (saveNext) {
            saveNext = false;
            notice = screenshots.save(frame.target());
        }
        try (RenderPass pass = frame.begin()) {
            Overlay overlay = new Overlay(pass.canvas(), frame);
            List<String> figures = new ArrayList<>(Overlay.figures(frame, stats, nanos));
            if (showHeat) {
                figures.add(Overlay.milliseconds("hot tile", heatMap.draw(pass.canvas(), stats)));
            }
            List<String> help = new ArrayList<>(exhibit.help());
            help.add("Wheel, + -  " + exhibit.zoomHelp());
            help.addAll(HELP);
            overlay.top(showHelp ? help : List.of(), showFigures ? figures : List.of());
            if (!notice.isEmpty()) {
                overlay.bottomLeft(List.of(notice));
            } else if (!exhibit.trouble().isEmpty()) {
                overlay.bottomLeft(exhibit.trouble());
            }
        }
    }

    /** Returns the constant after this one, round and round. */
    static <E extends Enum<E>> E next(E constant) {
        List<E> all = List.of(constant.getDeclaringClass().getEnumConstants());
        return all.get((all.indexOf(constant) + 1) % all.size());
    }

    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private void drag(boolean pans, double dx, double dy) {
        if (pans || shift) {
            exhibit.pan(dx, dy);
        } else {
            exhibit.turn(dx, dy);
        }
    }

    /** The keys that repeat while they are held. */
    private void move(Key key) {
        switch (key) {
            case LEFT -> drag(false, -PIXELS_PER_KEY, 0);
            case RIGHT -> drag(false, PIXELS_PER_KEY, 0);
            case UP -> drag(false, 0, -PIXELS_PER_KEY);
            case DOWN -> drag(false, 0, PIXELS_PER_KEY);
            case PLUS -> exhibit.zoom(ZOOM_PER_NOTCH, size.width() / 2.0, size.height() / 2.0);
            case MINUS -> exhibit.zoom(1 / ZOOM_PER_NOTCH, size.width() / 2.0, size.height() / 2.0);
            default -> {}
        }
    }

    private void press(Key key) {
        switch (key) {
            case SHIFT -> shift = true;
            case R, HOME -> exhibit.reset();
            case P, F12 -> saveNext = true;
            case I -> showFigures = !showFigures;
            case T -> showHeat = !showHeat;
            case H, F1 -> showHelp = !showHelp;
            default -> exhibit.press(key);
        }
    }
}
