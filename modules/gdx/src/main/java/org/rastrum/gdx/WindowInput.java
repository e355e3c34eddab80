package org.rastrum.gdx;

import com.badlogic.gdx.Input.Buttons;
import java.util.function.Consumer;
import org.rastrum.app.InputEvent;
import org.rastrum.app.MouseButton;

/** Passes a window's events on to the application, as the desktop back end would. */
final class WindowInput implements Consumer<InputEvent> {
    private final RastrumInput input;

    /** A caught pointer goes on past the window's edges. */
    private int x;

    private int y;

    WindowInput(RastrumInput input) {
        this.input = input;
    }

    @Override
    public void accept(InputEvent event) {
        if (event instanceof InputEvent.PhysicalKeyPressed pressed) {
            input.keyDown(KeyCodes.of(pressed.position()));
            input.type(
                    switch (pressed.key()) {
                        case BACKSPACE -> "\b";
                        case TAB -> "\t";
                        case ENTER -> "\n";
                        case DELETE -> "\u007F";
                        default -> "";
                    });
        } else if (event instanceof InputEvent.PhysicalKeyReleased released) {
            input.keyUp(KeyCodes.of(released.position()));
        } else if (event instanceof InputEvent.TextTyped typed) {
            input.type(Character.toString(typed.codePoint()));
        } else if (event instanceof InputEvent.MouseMoved moved) {
            moveTo(moved.x(), moved.y());
        } else if (event instanceof InputEvent.MouseMovedBy moved) {
            moveTo(x + moved.dx(), y + moved.dy());
        } else if (event instanceof InputEvent.MousePressed pressed) {
            locate(pressed.x(), pressed.y());
            input.touchDown(x, y, 0, codeOf(pressed.button()));
        } else if (event instanceof InputEvent.MouseReleased released) {
            locate(released.x(), released.y());
            input.touchUp(x, y, 0, codeOf(released.button()));
        } else if (event instanceof InputEvent.Scrolled scrolled) {
            input.scroll(0, (float) -scrolled.notches());
        } else if (event instanceof InputEvent.ScrolledSideways scrolled) {
            input.scroll((float) scrolled.notches(), 0);
        }
    }

    private void locate(double clickX, double clickY) {
        if (!input.isCursorCatched()) {
            x = (int) clickX;
            y = (int) clickY;
        }
    }

    private void moveTo(double newX, double newY) {
        x = (int) newX;
        y = (int) newY;
        input.move(x, y, 0);
    }

    private static int codeOf(MouseButton button) {
        return switch (button) {
            case LEFT -> Buttons.LEFT;
            case MIDDLE -> Buttons.MIDDLE;
            case RIGHT -> Buttons.RIGHT;
            case BACK -> Buttons.BACK;
            case FORWARD -> Buttons.FORWARD;
        };
    }
}
