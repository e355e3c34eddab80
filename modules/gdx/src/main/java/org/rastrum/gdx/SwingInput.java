package org.rastrum.gdx;

import com.badlogic.gdx.Input;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import javax.swing.JPanel;

/** Passes a component's keys and mouse on to the application. */
final class SwingInput {
    /** By Swing's number, from 1. */
    private static final List<Integer> BUTTONS = List.of(
            Input.Buttons.LEFT, Input.Buttons.MIDDLE, Input.Buttons.RIGHT, Input.Buttons.BACK, Input.Buttons.FORWARD);

    private SwingInput() {}

    static void connect(JPanel panel, RastrumInput input) {
        panel.setFocusable(true);
        panel.setFocusTraversalKeysEnabled(false);
        panel.addKeyListener(new Keyboard(input));
        Mouse mouse = new Mouse(input);
        panel.addMouseListener(mouse);
        panel.addMouseMotionListener(mouse);
        panel.addMouseWheelListener(mouse);
    }

    private static final class Keyboard extends KeyAdapter {
        private final RastrumInput input;

        Keyboard(RastrumInput input) {
            this.input = input;
        }

        @Override
        public void keyPressed(KeyEvent event) {
            input.keyDown(SwingKeys.of(event));
        }

        @Override
        public void keyReleased(KeyEvent event) {
            input.keyUp(SwingKeys.of(event));
        }

        /** Of the control characters, the desktop back end types only these four, and no shortcut. */
        @Override
        public void keyTyped(KeyEvent event) {
            char typed = event.getKeyChar();
            if (!Character.isISOControl(typed) || (!event.isControlDown() && "\b\t\n\u007F".indexOf(typed) >= 0)) {
                input.type(String.valueOf(typed));
            }
        }
    }

    private static final class Mouse extends MouseAdapter {
        private final RastrumInput input;

        Mouse(RastrumInput input) {
            this.input = input;
        }

        @Override
        public void mousePressed(MouseEvent event) {
            event.getComponent().requestFocusInWindow();
            if (isKnown(event)) {
                input.touchDown(event.getX(), event.getY(), 0, BUTTONS.get(event.getButton() - 1));
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (isKnown(event)) {
                input.touchUp(event.getX(), event.getY(), 0, BUTTONS.get(event.getButton() - 1));
            }
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            input.move(event.getX(), event.getY(), 0);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            mouseMoved(event);
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            float notches = (float) event.getPreciseWheelRotation();
            input.scroll(event.isShiftDown() ? notches : 0, event.isShiftDown() ? 0 : notches);
        }

        private static boolean isKnown(MouseEvent event) {
            return event.getButton() >= 1 && event.getButton() <= BUTTONS.size();
        }
    }
}
