package org.rastrum.awt;

import java.awt.Component;
import java.awt.GraphicsDevice;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.rastrum.app.InputEvent;
import org.rastrum.awt.internal.input.KeyInput;
import org.rastrum.awt.internal.input.MouseInput;

/**
 * A game's controls for any component: its input as {@link InputEvent}s, pointer capture and full screen.
 * {@link AppPanel} has its own. Use it on Swing's thread only.
 */
public final class SwingControls {
    private final Component component;
    private final KeyInput keys;
    private final MouseInput mouse;
    private boolean wantsCapture;
    private @Nullable GraphicsDevice covered;

    private SwingControls(Component component, DoubleSupplier scale, Consumer<InputEvent> sink) {
        this.component = component;
        keys = new KeyInput(sink);
        mouse = new MouseInput(component, scale, keys, sink);
    }

    /**
     * {@return the controls of a component} It then takes the focus and Tab, and Control-Tab leaves it.
     *
     * @param component what to listen to
     * @param scale the events' pixels in one of the component's units
     * @param sink what receives the events. Keys come as {@link InputEvent.PhysicalKeyPressed} and its release
     */
    public static SwingControls connect(Component component, DoubleSupplier scale, Consumer<InputEvent> sink) {
        SwingControls controls = new SwingControls(component, scale, sink);
        component.setFocusable(true);
        component.setFocusTraversalKeysEnabled(false);
        component.addKeyListener(controls.keys);
        component.addMouseListener(controls.mouse);
        component.addMouseMotionListener(controls.mouse);
        component.addMouseWheelListener(controls.mouse);
        component.addFocusListener(controls.new Focus());
        return controls;
    }

    /**
     * Takes or frees the pointer. It is free anyway while the component lacks the focus.
     *
     * @param wanted whether to take it
     */
    public void setPointerCapture(boolean wanted) {
        wantsCapture = wanted;
        mouse.setCaptured(wanted && component.isFocusOwner() && component.isShowing());
    }

    /**
     * Makes the component's window cover its screen, or go back.
     *
     * @param wanted whether to cover it
     */
    public void setFullScreen(boolean wanted) {
        Window window = SwingUtilities.getWindowAncestor(component);
        GraphicsDevice before = covered;
        if (wanted && before == null && window != null) {
            covered = window.getGraphicsConfiguration().getDevice();
            covered.setFullScreenWindow(window);
        } else if (!wanted && before != null) {
            covered = null;
            before.setFullScreenWindow(null);
        }
    }

    private final class Focus implements FocusListener {
        @Override
        public void focusGained(FocusEvent event) {
            setPointerCapture(wantsCapture);
        }

        @Override
        public void focusLost(FocusEvent event) {
            keys.releaseAll();
            mouse.setCaptured(false);
        }
    }
}
