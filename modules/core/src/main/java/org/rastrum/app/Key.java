package org.rastrum.app;

/**
 * A key, named by what the keyboard layout prints on it: use it for shortcuts, such as S to save. For controls that
 * depend on where the fingers lie, use {@link PhysicalKey}.
 */
public enum Key {
    /** The letter A. */
    A,
    /** The letter B. */
    B,
    /** The letter C. */
    C,
    /** The letter D. */
    D,
    /** The letter E. */
    E,
    /** The letter F. */
    F,
    /** The letter G. */
    G,
    /** The letter H. */
    H,
    /** The letter I. */
    I,
    /** The letter J. */
    J,
    /** The letter K. */
    K,
    /** The letter L. */
    L,
    /** The letter M. */
    M,
    /** The letter N. */
    N,
    /** The letter O. */
    O,
    /** The letter P. */
    P,
    /** The letter Q. */
    Q,
    /** The letter R. */
    R,
    /** The letter S. */
    S,
    /** The letter T. */
    T,
    /** The letter U. */
    U,
    /** The letter V. */
    V,
    /** The letter W. */
    W,
    /** The letter X. */
    X,
    /** The letter Y. */
    Y,
    /** The letter Z. */
    Z,
    /** The digit 0, in the top row or on the keypad. */
    DIGIT_0,
    /** The digit 1, in the top row or on the keypad. */
    DIGIT_1,
    /** The digit 2, in the top row or on the keypad. */
    DIGIT_2,
    /** The digit 3, in the top row or on the keypad. */
    DIGIT_3,
    /** The digit 4, in the top row or on the keypad. */
    DIGIT_4,
    /** The digit 5, in the top row or on the keypad. */
    DIGIT_5,
    /** The digit 6, in the top row or on the keypad. */
    DIGIT_6,
    /** The digit 7, in the top row or on the keypad. */
    DIGIT_7,
    /** The digit 8, in the top row or on the keypad. */
    DIGIT_8,
    /** The digit 9, in the top row or on the keypad. */
    DIGIT_9,
    /** Function key 1. */
    F1,
    /** Function key 2. */
    F2,
    /** Function key 3. */
    F3,
    /** Function key 4. */
    F4,
    /** Function key 5. */
    F5,
    /** Function key 6. */
    F6,
    /** Function key 7. */
    F7,
    /** Function key 8. */
    F8,
    /** Function key 9. */
    F9,
    /** Function key 10. */
    F10,
    /** Function key 11. */
    F11,
    /** Function key 12. */
    F12,
    /** The left arrow. */
    LEFT,
    /** The right arrow. */
    RIGHT,
    /** The up arrow. */
    UP,
    /** The down arrow. */
    DOWN,
    /** The space bar. */
    SPACE,
    /** Enter or Return. */
    ENTER,
    /** Escape. */
    ESCAPE,
    /** Tab. */
    TAB,
    /** Backspace. */
    BACKSPACE,
    /** Delete. */
    DELETE,
    /** Home. */
    HOME,
    /** End. */
    END,
    /** Page Up. */
    PAGE_UP,
    /** Page Down. */
    PAGE_DOWN,
    /** The minus sign, in the top row or on the keypad. */
    MINUS,
    /** The plus sign, or the equals sign that shares its key. */
    PLUS,
    /** Either Shift. */
    SHIFT,
    /** Either Control. */
    CONTROL,
    /** Either Alt or Option. */
    ALT,
    /** Either Windows or Command key. */
    SUPER,
    /** The grave accent, or backtick. */
    GRAVE,
    /** The left square bracket. */
    LEFT_BRACKET,
    /** The right square bracket. */
    RIGHT_BRACKET,
    /** The backslash. */
    BACKSLASH,
    /** The semicolon. */
    SEMICOLON,
    /** The apostrophe. */
    APOSTROPHE,
    /** The comma. */
    COMMA,
    /** The full stop, or the keypad's decimal point. */
    PERIOD,
    /** The slash, in the main block or on the keypad. */
    SLASH,
    /** The asterisk, in the main block or on the keypad. */
    ASTERISK,
    /** The less-than sign, where it has a key of its own. */
    LESS,
    /** Insert. */
    INSERT,
    /** Caps Lock. */
    CAPS_LOCK,
    /** Num Lock. */
    NUM_LOCK,
    /** Scroll Lock. */
    SCROLL_LOCK,
    /** Print Screen. */
    PRINT_SCREEN,
    /** Pause. */
    PAUSE,
    /** The key that opens a context menu. */
    MENU,
    /** Function key 13. */
    F13,
    /** Function key 14. */
    F14,
    /** Function key 15. */
    F15,
    /** Function key 16. */
    F16,
    /** Function key 17. */
    F17,
    /** Function key 18. */
    F18,
    /** Function key 19. */
    F19,
    /** Function key 20. */
    F20,
    /** Function key 21. */
    F21,
    /** Function key 22. */
    F22,
    /** Function key 23. */
    F23,
    /** Function key 24. */
    F24,
    /** A key with none of these names. It sends only the events of a {@link PhysicalKey}. */
    UNKNOWN,
}
