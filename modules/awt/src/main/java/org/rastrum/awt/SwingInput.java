package org.rastrum.awt;

import java.awt.Component;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rastrum.app.InputEvent;
import org.rastrum.app.Key;
import org.rastrum.app.MouseButton;

/** Turns AWT's events into input events. */
final class SwingInput extends MouseAdapter implements KeyListener, FocusListener {
    private final DoubleSupplier scale;
    private final Consumer<InputEvent> sink;
    private final Set<Key> held = EnumSet.noneOf(Key.class);
    private char highSurrogate;

    private SwingInput(DoubleSupplier scale, Consumer<InputEvent> sink) {
        this.scale = scale;
        this.sink = sink;
    }

    static void connect(Component source, DoubleSupplier scale, Consumer<InputEvent> sink) {
        SwingInput input = new SwingInput(scale, sink);
        source.addKeyListener(input);
        source.addFocusListener(input);
        source.addMouseListener(input);
        source.addMouseMotionListener(input);
        source.addMouseWheelListener(input);
    }

    @Override
    public void keyPressed(KeyEvent event) {
        Key key = keyOf(event.getKeyCode());
        if (key != null) {
            sink.accept(new InputEvent.KeyPressed(key, !held.add(key)));
        }
    }

    @Override
    public void keyReleased(KeyEvent event) {
        Key key = keyOf(event.getKeyCode());
        if (key != null && held.remove(key)) {
            sink.accept(new InputEvent.KeyReleased(key));
        }
    }

    @Override
    public void keyTyped(KeyEvent event) {
        char typed = event.getKeyChar();
        if (Character.isHighSurrogate(typed)) {
            highSurrogate = typed;
        } else if (Character.isLowSurrogate(typed)) {
            sink.accept(new InputEvent.TextTyped(Character.toCodePoint(highSurrogate, typed)));
        } else if (!Character.isISOControl(typed)) {
            sink.accept(new InputEvent.TextTyped(typed));
        }
    }

    @Override
    public void focusGained(FocusEvent event) {}

    /** The releases would go to another component, and leave the keys stuck. */
    @Override
    public void focusLost(FocusEvent event) {
        held.forEach(key -> sink.accept(new InputEvent.KeyReleased(key)));
        held.clear();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        event.getComponent().requestFocusInWindow();
        MouseButton button = buttonOf(event);
        if (button != null) {
            sink.accept(new InputEvent.MousePressed(button, x(event), y(event)));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        MouseButton button = buttonOf(event);
        if (button != null) {
            sink.accept(new InputEvent.MouseReleased(button, x(event), y(event)));
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        sink.accept(new InputEvent.MouseMoved(x(event), y(event)));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        sink.accept(new InputEvent.Scrolled(-event.getPreciseWheelRotation(), x(event), y(event)));
    }

    private double x(MouseEvent event) {
        return event.getX() * scale.getAsDouble();
    }

    private double y(MouseEvent event) {
        return event.getY() * scale.getAsDouble();
    }

    private static @Nullable MouseButton buttonOf(MouseEvent event) {
        return switch (event.getButton()) {
            case MouseEvent.BUTTON1 -> MouseButton.LEFT;
            case MouseEvent.BUTTON2 -> MouseButton.MIDDLE;
            case MouseEvent.BUTTON3 -> MouseButton.RIGHT;
            default -> null;
        };
    }

    private static @Nullable Key keyOf(int code) {
        if (code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z) {
            return Key.valueOf(Character.toString(code));
        }
        if (code >= KeyEvent.VK_0 && code <= KeyEvent.VK_9) {
            return Key.valueOf("DIGIT_" + (code - KeyEvent.VK_0));
        }
        if (code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9) {
            return Key.valueOf("DIGIT_" + (code - KeyEvent.VK_NUMPAD0));
        }
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return Key.valueOf("F" + (code - KeyEvent.VK_F1 + 1));
        }
        return switch (code) {
            case KeyEvent.VK_MINUS, KeyEvent.VK_SUBTRACT -> Key.MINUS;
            case KeyEvent.VK_PLUS, KeyEvent.VK_EQUALS, KeyEvent.VK_ADD -> Key.PLUS;
            case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> Key.LEFT;
            case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> Key.RIGHT;
            case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> Key.UP;
            case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> Key.DOWN;
            case KeyEvent.VK_SPACE -> Key.SPACE;
            case KeyEvent.VK_ENTER -> Key.ENTER;
            case KeyEvent.VK_ESCAPE -> Key.ESCAPE;
            case KeyEvent.VK_TAB -> Key.TAB;
            case KeyEvent.VK_BACK_SPACE -> Key.BACKSPACE;
            case KeyEvent.VK_DELETE -> Key.DELETE;
            case KeyEvent.VK_HOME -> Key.HOME;
            case KeyEvent.VK_END -> Key.END;
            case KeyEvent.VK_PAGE_UP -> Key.PAGE_UP;
            case KeyEvent.VK_PAGE_DOWN -> Key.PAGE_DOWN;
            case KeyEvent.VK_SHIFT -> Key.SHIFT;
            case KeyEvent.VK_CONTROL -> Key.CONTROL;
            case KeyEvent.VK_ALT -> Key.ALT;
            default -> null;
        };
    }
}
