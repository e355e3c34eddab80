package org.rastrum.gdx;

import com.badlogic.gdx.Input.Keys;
import org.rastrum.app.PhysicalKey;

/** libGDX's code for each key. As on its desktop back end, the codes are places on a US keyboard. */
final class KeyCodes {
    private KeyCodes() {}

    static int of(PhysicalKey key) {
        return switch (key) {
            case DELETE -> Keys.FORWARD_DEL;
            case ISO_EXTRA -> Keys.WORLD_1;
            case KEYPAD_DECIMAL -> Keys.NUMPAD_DOT;
            case LEFT_SUPER, RIGHT_SUPER -> Keys.SYM;
            case LEFT_SHIFT -> Keys.SHIFT_LEFT;
            case LEFT_CONTROL -> Keys.CONTROL_LEFT;
            case LEFT_ALT -> Keys.ALT_LEFT;
            case RIGHT_SHIFT -> Keys.SHIFT_RIGHT;
            case RIGHT_CONTROL -> Keys.CONTROL_RIGHT;
            case RIGHT_ALT -> Keys.ALT_RIGHT;
            case KEYPAD_DIVIDE -> Keys.NUMPAD_DIVIDE;
            case KEYPAD_MULTIPLY -> Keys.NUMPAD_MULTIPLY;
            case KEYPAD_SUBTRACT -> Keys.NUMPAD_SUBTRACT;
            case KEYPAD_ADD -> Keys.NUMPAD_ADD;
            case KEYPAD_EQUALS -> Keys.NUMPAD_EQUALS;
            case KEYPAD_ENTER -> Keys.NUMPAD_ENTER;
            case MINUS -> Keys.MINUS;
            case EQUALS -> Keys.EQUALS;
            case GRAVE -> Keys.GRAVE;
            case LEFT_BRACKET -> Keys.LEFT_BRACKET;
            case RIGHT_BRACKET -> Keys.RIGHT_BRACKET;
            case BACKSLASH -> Keys.BACKSLASH;
            case SEMICOLON -> Keys.SEMICOLON;
            case APOSTROPHE -> Keys.APOSTROPHE;
            case COMMA -> Keys.COMMA;
            case PERIOD -> Keys.PERIOD;
            case SLASH -> Keys.SLASH;
            case SPACE -> Keys.SPACE;
            case ENTER -> Keys.ENTER;
            case ESCAPE -> Keys.ESCAPE;
            case TAB -> Keys.TAB;
            case BACKSPACE -> Keys.BACKSPACE;
            case HOME -> Keys.HOME;
            case END -> Keys.END;
            case PAGE_UP -> Keys.PAGE_UP;
            case PAGE_DOWN -> Keys.PAGE_DOWN;
            case LEFT -> Keys.LEFT;
            case RIGHT -> Keys.RIGHT;
            case UP -> Keys.UP;
            case DOWN -> Keys.DOWN;
            case INSERT -> Keys.INSERT;
            case CAPS_LOCK -> Keys.CAPS_LOCK;
            case NUM_LOCK -> Keys.NUM_LOCK;
            case SCROLL_LOCK -> Keys.SCROLL_LOCK;
            case PRINT_SCREEN -> Keys.PRINT_SCREEN;
            case PAUSE -> Keys.PAUSE;
            case MENU -> Keys.MENU;
            case UNKNOWN -> Keys.UNKNOWN;
            // The letters, digits and function keys.
            default -> Keys.valueOf(key.name().replace("DIGIT_", "").replace("KEYPAD_", "Numpad "));
        };
    }
}
