package org.rastrum.awt.internal.input;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rastrum.app.InputEvent;
import org.rastrum.app.MouseButton;

/** Turns AWT's mouse events into input events. */
public final class MouseInput extends MouseAdapter {
    /** X11 reports a tilted wheel as two buttons, which come before those on the mouse's side. */
    private static final int X11_TILT_LEFT = 4;

    private static final int X11_TILT_RIGHT = 5;
    private static final int BACK = Platform.CURRENT == Platform.X11 ? 6 : 4;

    private final Component component;
    private final DoubleSupplier scale;
    private final KeyInput keys;
    private final Consumer<InputEvent> sink;
    private @Nullable PointerTrap trap;

    /** Where buttons and the wheel happen, in pixels. It stands still while the pointer is captured. */
    private double x;

    private double y;

    public MouseInput(Component component, DoubleSupplier scale, KeyInput keys, Consumer<InputEvent> sink) {
        this.component = component;
        this.scale = scale;
        this.keys = keys;
        this.sink = sink;
    }

    public void setCaptured(boolean captured) {
        if (captured && trap == null) {
            trap = PointerTrap.spring(component);
        } else if (!captured && trap != null) {
            trap.release();
            trap = null;
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        locate(event);
        int number = event.getButton();
        MouseButton button = buttonOf(number);
        if (button != null) {
            component.requestFocusInWindow();
            sink.accept(new InputEvent.MousePressed(button, x, y));
        } else if (number == X11_TILT_LEFT || number == X11_TILT_RIGHT) {
            sink.accept(new InputEvent.ScrolledSideways(number == X11_TILT_LEFT ? -1 : 1, x, y));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        locate(event);
        MouseButton button = buttonOf(event.getButton());
        if (button != null) {
            sink.accept(new InputEvent.MouseReleased(button, x, y));
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        if (trap == null) {
            locate(event);
            sink.accept(new InputEvent.MouseMoved(x, y));
            return;
        }
        Point motion = trap.takeMotion();
        if (motion.x != 0 || motion.y != 0) {
            sink.accept(new InputEvent.MouseMovedBy(motion.x * scale.getAsDouble(), motion.y * scale.getAsDouble()));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    /** A flick can take a captured pointer out of the component in one step. */
    @Override
    public void mouseExited(MouseEvent event) {
        if (trap != null) {
            mouseMoved(event);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        locate(event);
        double notches = event.getPreciseWheelRotation();
        // Elsewhere AWT marks a sideways scroll with a Shift that nobody holds.
        boolean sideways = Platform.CURRENT != Platform.X11 && event.isShiftDown() && !keys.isShiftHeld();
        sink.accept(
                sideways ? new InputEvent.ScrolledSideways(notches, x, y) : new InputEvent.Scrolled(-notches, x, y));
    }

    private void locate(MouseEvent event) {
        if (trap == null) {
            x = event.getX() * scale.getAsDouble();
            y = event.getY() * scale.getAsDouble();
        }
    }

    private static @Nullable MouseButton buttonOf(int number) {
        if (number == BACK || number == BACK + 1) {
            return number == BACK ? MouseButton.BACK : MouseButton.FORWARD;
        }
        return switch (number) {
            case MouseEvent.BUTTON1 -> MouseButton.LEFT;
            case MouseEvent.BUTTON2 -> MouseButton.MIDDLE;
            case MouseEvent.BUTTON3 -> MouseButton.RIGHT;
            default -> null;
        };
    }
}
