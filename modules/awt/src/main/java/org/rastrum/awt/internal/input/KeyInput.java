package org.rastrum.awt.internal.input;

import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.rastrum.app.InputEvent;
import org.rastrum.app.PhysicalKey;

/** Turns AWT's key events into input events. */
public final class KeyInput implements KeyListener {
    private final Consumer<InputEvent> sink;
    private final Set<PhysicalKey> held = EnumSet.noneOf(PhysicalKey.class);
    private boolean composing;
    private char highSurrogate;

    public KeyInput(Consumer<InputEvent> sink) {
        this.sink = sink;
    }

    @Override
    public void keyPressed(KeyEvent event) {
        PhysicalKey position = AwtKeys.positionOf(event);
        if (position != PhysicalKey.UNKNOWN) {
            boolean repeat = !held.add(position);
            sink.accept(new InputEvent.PhysicalKeyPressed(position, AwtKeys.nameOf(event, position), repeat));
        }
        // Tab is the app's, so a form is left as from a text area.
        if (position == PhysicalKey.TAB && event.isControlDown()) {
            if (event.isShiftDown()) {
                event.getComponent().transferFocusBackward();
            } else {
                event.getComponent().transferFocus();
            }
        }
    }

    @Override
    public void keyReleased(KeyEvent event) {
        PhysicalKey position = AwtKeys.positionOf(event);
        if (held.remove(position)) {
            sink.accept(new InputEvent.PhysicalKeyReleased(position));
        } else if (position != PhysicalKey.UNKNOWN && (composing || AwtKeys.isDead(event))) {
            // X11's input method keeps the presses of a dead key and the next to itself.
            composing = AwtKeys.isDead(event);
            sink.accept(new InputEvent.PhysicalKeyPressed(position, AwtKeys.nameOf(event, position), false));
            sink.accept(new InputEvent.PhysicalKeyReleased(position));
        }
    }

    @Override
    public void keyTyped(KeyEvent event) {
        char typed = event.getKeyChar();
        if (Character.isISOControl(typed) || isShortcut(event)) {
            return;
        }
        if (Character.isHighSurrogate(typed)) {
            highSurrogate = typed;
        } else {
            boolean pair = Character.isLowSurrogate(typed);
            sink.accept(new InputEvent.TextTyped(pair ? Character.toCodePoint(highSurrogate, typed) : typed));
        }
    }

    /** For when the focus goes: the releases would go to another component, and leave the keys stuck. */
    public void releaseAll() {
        held.forEach(position -> sink.accept(new InputEvent.PhysicalKeyReleased(position)));
        held.clear();
        composing = false;
    }

    boolean isShiftHeld() {
        return held.contains(PhysicalKey.LEFT_SHIFT) || held.contains(PhysicalKey.RIGHT_SHIFT);
    }

    /** On Windows, Control with Alt is AltGr; on macOS, Option types characters. */
    private static boolean isShortcut(KeyEvent event) {
        return switch (Platform.CURRENT) {
            case X11 -> event.isControlDown() || event.isAltDown();
            case WINDOWS -> event.isControlDown() != event.isAltDown() && !event.isAltGraphDown();
            case MAC -> event.isControlDown() || event.isMetaDown();
        };
    }
}
