package org.rastrum.awt.internal.input;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastrum.app.Key;
import org.rastrum.app.PhysicalKey;

/**
 * Finds a key's place and name. AWT's key codes follow the layout, and are missing for most letters that are not Latin.
 * It knows the hardware's code on X11 and Windows, but tells it only in {@link KeyEvent#paramString}.
 */
final class AwtKeys {
    private static final Pattern HIDDEN_FIELDS =
            Pattern.compile(",rawCode=(\\d{1,9}),primaryLevelUnicode=(\\d{1,9}),scancode=(\\d{1,9})");
    private static final int X11_CODE_OFFSET = 8;
    private static final int ISO_EXTRA_SCAN_CODE = 86;
    private static final int LINUX_RIGHT_SUPER = 126;
    private static final int LINUX_F13 = 183;
    private static final int LINUX_F24 = 194;

    /** The main block, by the PC's scan codes. Beyond it systems differ, and layouts do not. */
    private static final List<PhysicalKey> BY_SCAN_CODE =
            Stream.of("""
                    UNKNOWN ESCAPE
                    DIGIT_1 DIGIT_2 DIGIT_3 DIGIT_4 DIGIT_5 DIGIT_6 DIGIT_7 DIGIT_8 DIGIT_9 DIGIT_0 MINUS EQUALS
                    BACKSPACE TAB Q W E R T Y U I O P LEFT_BRACKET RIGHT_BRACKET ENTER
                    LEFT_CONTROL A S D F G H J K L SEMICOLON APOSTROPHE GRAVE
                    LEFT_SHIFT BACKSLASH Z X C V B N M COMMA PERIOD SLASH RIGHT_SHIFT
                    KEYPAD_MULTIPLY LEFT_ALT SPACE CAPS_LOCK""".split("\\s+")).map(PhysicalKey::valueOf).toList();

    private static final Map<Integer, PhysicalKey> BY_KEY_CODE = Map.ofEntries(
            Map.entry(KeyEvent.VK_MINUS, PhysicalKey.MINUS),
            Map.entry(KeyEvent.VK_EQUALS, PhysicalKey.EQUALS),
            Map.entry(KeyEvent.VK_BACK_QUOTE, PhysicalKey.GRAVE),
            Map.entry(KeyEvent.VK_OPEN_BRACKET, PhysicalKey.LEFT_BRACKET),
            Map.entry(KeyEvent.VK_CLOSE_BRACKET, PhysicalKey.RIGHT_BRACKET),
            Map.entry(KeyEvent.VK_BACK_SLASH, PhysicalKey.BACKSLASH),
            Map.entry(KeyEvent.VK_SEMICOLON, PhysicalKey.SEMICOLON),
            Map.entry(KeyEvent.VK_QUOTE, PhysicalKey.APOSTROPHE),
            Map.entry(KeyEvent.VK_COMMA, PhysicalKey.COMMA),
            Map.entry(KeyEvent.VK_PERIOD, PhysicalKey.PERIOD),
            Map.entry(KeyEvent.VK_SLASH, PhysicalKey.SLASH),
            Map.entry(KeyEvent.VK_LESS, PhysicalKey.ISO_EXTRA),
            Map.entry(KeyEvent.VK_SPACE, PhysicalKey.SPACE),
            Map.entry(KeyEvent.VK_ENTER, PhysicalKey.ENTER),
            Map.entry(KeyEvent.VK_ESCAPE, PhysicalKey.ESCAPE),
            Map.entry(KeyEvent.VK_TAB, PhysicalKey.TAB),
            Map.entry(KeyEvent.VK_BACK_SPACE, PhysicalKey.BACKSPACE),
            Map.entry(KeyEvent.VK_DELETE, PhysicalKey.DELETE),
            Map.entry(KeyEvent.VK_HOME, PhysicalKey.HOME),
            Map.entry(KeyEvent.VK_END, PhysicalKey.END),
            Map.entry(KeyEvent.VK_PAGE_UP, PhysicalKey.PAGE_UP),
            Map.entry(KeyEvent.VK_PAGE_DOWN, PhysicalKey.PAGE_DOWN),
            Map.entry(KeyEvent.VK_LEFT, PhysicalKey.LEFT),
            Map.entry(KeyEvent.VK_RIGHT, PhysicalKey.RIGHT),
            Map.entry(KeyEvent.VK_UP, PhysicalKey.UP),
            Map.entry(KeyEvent.VK_DOWN, PhysicalKey.DOWN),
            Map.entry(KeyEvent.VK_INSERT, PhysicalKey.INSERT),
            Map.entry(KeyEvent.VK_CAPS_LOCK, PhysicalKey.CAPS_LOCK),
            Map.entry(KeyEvent.VK_NUM_LOCK, PhysicalKey.NUM_LOCK),
            Map.entry(KeyEvent.VK_SCROLL_LOCK, PhysicalKey.SCROLL_LOCK),
            Map.entry(KeyEvent.VK_PRINTSCREEN, PhysicalKey.PRINT_SCREEN),
            Map.entry(KeyEvent.VK_PAUSE, PhysicalKey.PAUSE),
            Map.entry(KeyEvent.VK_CONTEXT_MENU, PhysicalKey.MENU));

    private AwtKeys() {}

    /** What AWT keeps to itself. Each is 0 where it is not known. */
    private record Hardware(int scanCode, int printed) {
        static Hardware of(KeyEvent event) {
            Matcher fields = HIDDEN_FIELDS.matcher(event.paramString());
            if (!fields.find()) {
                return new Hardware(0, 0);
            }
            int scanCode = Platform.CURRENT == Platform.X11
                    ? Math.max(0, Integer.parseInt(fields.group(1)) - X11_CODE_OFFSET)
                    : Integer.parseInt(fields.group(3));
            return new Hardware(scanCode, Integer.parseInt(fields.group(2)));
        }
    }

    /** Returns the place of the key that went down or up. Without a scan code, the layout is taken to be the US one. */
    static PhysicalKey positionOf(KeyEvent event) {
        int code = event.getKeyCode();
        if (event.getKeyLocation() == KeyEvent.KEY_LOCATION_NUMPAD) {
            return onKeypad(code);
        }
        Hardware hardware = Hardware.of(event);
        int scanCode = hardware.scanCode();
        // Windows gives the modifiers on the right, and media keys, the scan codes of others.
        boolean borrowed = Platform.CURRENT == Platform.WINDOWS && hardware.printed() == 0;
        if (!borrowed && scanCode > 0 && scanCode < BY_SCAN_CODE.size()) {
            return BY_SCAN_CODE.get(scanCode);
        } else if (scanCode == ISO_EXTRA_SCAN_CODE) {
            return PhysicalKey.ISO_EXTRA;
        } else if (scanCode >= LINUX_F13 && scanCode <= LINUX_F24) {
            return PhysicalKey.valueOf("F" + (scanCode - LINUX_F13 + 13));
        }
        return byKeyCode(code, event.getKeyLocation() == KeyEvent.KEY_LOCATION_RIGHT || scanCode == LINUX_RIGHT_SUPER);
    }

    /** Returns the layout's name for the key. */
    static Key nameOf(KeyEvent event, PhysicalKey position) {
        int code = event.getKeyCode();
        if (isDead(event)) {
            return position.nameIn(
                    switch (code) {
                        case KeyEvent.VK_DEAD_GRAVE -> '`';
                        case KeyEvent.VK_DEAD_CIRCUMFLEX -> '^';
                        case KeyEvent.VK_DEAD_TILDE -> '~';
                        default -> 0;
                    });
        } else if (event.isAltGraphDown()) {
            // AWT then reports the character of AltGr. These key codes are the plain character's, in ASCII.
            return position.nameIn(code >= KeyEvent.VK_COMMA && code <= KeyEvent.VK_CLOSE_BRACKET ? code : 0);
        }
        return position.nameIn(Hardware.of(event).printed());
    }

    /** Tells whether the key is an accent that waits for its letter. */
    static boolean isDead(KeyEvent event) {
        return event.getKeyCode() >= KeyEvent.VK_DEAD_GRAVE && event.getKeyCode() <= KeyEvent.VK_DEAD_SEMIVOICED_SOUND;
    }

    private static PhysicalKey byKeyCode(int code, boolean right) {
        if (code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z) {
            return PhysicalKey.valueOf(Character.toString(code));
        } else if (code >= KeyEvent.VK_0 && code <= KeyEvent.VK_9) {
            return PhysicalKey.valueOf("DIGIT_" + (code - KeyEvent.VK_0));
        } else if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return PhysicalKey.valueOf("F" + (code - KeyEvent.VK_F1 + 1));
        } else if (code >= KeyEvent.VK_F13 && code <= KeyEvent.VK_F24) {
            return PhysicalKey.valueOf("F" + (code - KeyEvent.VK_F13 + 13));
        }
        return switch (code) {
            case KeyEvent.VK_SHIFT -> right ? PhysicalKey.RIGHT_SHIFT : PhysicalKey.LEFT_SHIFT;
            case KeyEvent.VK_CONTROL -> right ? PhysicalKey.RIGHT_CONTROL : PhysicalKey.LEFT_CONTROL;
            case KeyEvent.VK_ALT -> right ? PhysicalKey.RIGHT_ALT : PhysicalKey.LEFT_ALT;
            case KeyEvent.VK_ALT_GRAPH -> PhysicalKey.RIGHT_ALT;
            case KeyEvent.VK_META, KeyEvent.VK_WINDOWS -> right ? PhysicalKey.RIGHT_SUPER : PhysicalKey.LEFT_SUPER;
            default -> BY_KEY_CODE.getOrDefault(code, PhysicalKey.UNKNOWN);
        };
    }

    /** With Num Lock off, the keypad has the codes of the keys that move a caret. */
    private static PhysicalKey onKeypad(int code) {
        return switch (code) {
            case KeyEvent.VK_NUMPAD0, KeyEvent.VK_INSERT -> PhysicalKey.KEYPAD_0;
            case KeyEvent.VK_NUMPAD1, KeyEvent.VK_END -> PhysicalKey.KEYPAD_1;
            case KeyEvent.VK_NUMPAD2, KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> PhysicalKey.KEYPAD_2;
            case KeyEvent.VK_NUMPAD3, KeyEvent.VK_PAGE_DOWN -> PhysicalKey.KEYPAD_3;
            case KeyEvent.VK_NUMPAD4, KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> PhysicalKey.KEYPAD_4;
            case KeyEvent.VK_NUMPAD5, KeyEvent.VK_BEGIN, KeyEvent.VK_CLEAR -> PhysicalKey.KEYPAD_5;
            case KeyEvent.VK_NUMPAD6, KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> PhysicalKey.KEYPAD_6;
            case KeyEvent.VK_NUMPAD7, KeyEvent.VK_HOME -> PhysicalKey.KEYPAD_7;
            case KeyEvent.VK_NUMPAD8, KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> PhysicalKey.KEYPAD_8;
            case KeyEvent.VK_NUMPAD9, KeyEvent.VK_PAGE_UP -> PhysicalKey.KEYPAD_9;
            case KeyEvent.VK_DECIMAL, KeyEvent.VK_SEPARATOR, KeyEvent.VK_DELETE -> PhysicalKey.KEYPAD_DECIMAL;
            case KeyEvent.VK_DIVIDE -> PhysicalKey.KEYPAD_DIVIDE;
            case KeyEvent.VK_MULTIPLY -> PhysicalKey.KEYPAD_MULTIPLY;
            case KeyEvent.VK_SUBTRACT -> PhysicalKey.KEYPAD_SUBTRACT;
            case KeyEvent.VK_ADD -> PhysicalKey.KEYPAD_ADD;
            case KeyEvent.VK_EQUALS -> PhysicalKey.KEYPAD_EQUALS;
            case KeyEvent.VK_ENTER -> PhysicalKey.KEYPAD_ENTER;
            case KeyEvent.VK_NUM_LOCK -> PhysicalKey.NUM_LOCK;
            default -> PhysicalKey.UNKNOWN;
        };
    }
}
