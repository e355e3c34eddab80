package org.rastrum.gdx;

import com.badlogic.gdx.Input.Keys;
import java.awt.event.KeyEvent;

/** libGDX's code for each of Swing's keys. */
final class SwingKeys {
    private SwingKeys() {}

    static int of(KeyEvent event) {
        int code = event.getKeyCode();
        if (code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z) {
            return Keys.A + code - KeyEvent.VK_A;
        } else if (code >= KeyEvent.VK_0 && code <= KeyEvent.VK_9) {
            return Keys.NUM_0 + code - KeyEvent.VK_0;
        } else if (code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_NUMPAD9) {
            return Keys.NUMPAD_0 + code - KeyEvent.VK_NUMPAD0;
        } else if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return Keys.F1 + code - KeyEvent.VK_F1;
        }
        return named(code, event.getKeyLocation());
    }

    private static int named(int code, int location) {
        boolean right = location == KeyEvent.KEY_LOCATION_RIGHT;
        return switch (code) {
            case KeyEvent.VK_SHIFT -> right ? Keys.SHIFT_RIGHT : Keys.SHIFT_LEFT;
            case KeyEvent.VK_CONTROL -> right ? Keys.CONTROL_RIGHT : Keys.CONTROL_LEFT;
            case KeyEvent.VK_ALT -> right ? Keys.ALT_RIGHT : Keys.ALT_LEFT;
            case KeyEvent.VK_ALT_GRAPH -> Keys.ALT_RIGHT;
            case KeyEvent.VK_META, KeyEvent.VK_WINDOWS -> Keys.SYM;
            case KeyEvent.VK_ENTER -> location == KeyEvent.KEY_LOCATION_NUMPAD ? Keys.NUMPAD_ENTER : Keys.ENTER;
            case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> Keys.LEFT;
            case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> Keys.RIGHT;
            case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> Keys.UP;
            case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> Keys.DOWN;
            case KeyEvent.VK_SPACE -> Keys.SPACE;
            case KeyEvent.VK_ESCAPE -> Keys.ESCAPE;
            case KeyEvent.VK_TAB -> Keys.TAB;
            case KeyEvent.VK_BACK_SPACE -> Keys.BACKSPACE;
            case KeyEvent.VK_DELETE -> Keys.FORWARD_DEL;
            case KeyEvent.VK_INSERT -> Keys.INSERT;
            case KeyEvent.VK_HOME -> Keys.HOME;
            case KeyEvent.VK_END -> Keys.END;
            case KeyEvent.VK_PAGE_UP -> Keys.PAGE_UP;
            case KeyEvent.VK_PAGE_DOWN -> Keys.PAGE_DOWN;
            case KeyEvent.VK_CAPS_LOCK -> Keys.CAPS_LOCK;
            case KeyEvent.VK_NUM_LOCK -> Keys.NUM_LOCK;
            case KeyEvent.VK_SCROLL_LOCK -> Keys.SCROLL_LOCK;
            case KeyEvent.VK_PRINTSCREEN -> Keys.PRINT_SCREEN;
            case KeyEvent.VK_PAUSE -> Keys.PAUSE;
            case KeyEvent.VK_CONTEXT_MENU -> Keys.MENU;
            case KeyEvent.VK_COMMA -> Keys.COMMA;
            case KeyEvent.VK_PERIOD -> Keys.PERIOD;
            case KeyEvent.VK_MINUS -> Keys.MINUS;
            case KeyEvent.VK_PLUS -> Keys.PLUS;
            case KeyEvent.VK_EQUALS -> Keys.EQUALS;
            case KeyEvent.VK_SLASH -> Keys.SLASH;
            case KeyEvent.VK_BACK_SLASH -> Keys.BACKSLASH;
            case KeyEvent.VK_SEMICOLON -> Keys.SEMICOLON;
            case KeyEvent.VK_QUOTE -> Keys.APOSTROPHE;
            case KeyEvent.VK_BACK_QUOTE -> Keys.GRAVE;
            case KeyEvent.VK_OPEN_BRACKET -> Keys.LEFT_BRACKET;
            case KeyEvent.VK_CLOSE_BRACKET -> Keys.RIGHT_BRACKET;
            case KeyEvent.VK_ADD -> Keys.NUMPAD_ADD;
            case KeyEvent.VK_SUBTRACT -> Keys.NUMPAD_SUBTRACT;
            case KeyEvent.VK_MULTIPLY -> Keys.NUMPAD_MULTIPLY;
            case KeyEvent.VK_DIVIDE -> Keys.NUMPAD_DIVIDE;
            case KeyEvent.VK_DECIMAL -> Keys.NUMPAD_DOT;
            default -> Keys.UNKNOWN;
        };
    }
}
