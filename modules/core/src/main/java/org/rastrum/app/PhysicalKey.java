package org.rastrum.app;

/**
 * A place on the keyboard, whatever the layout, named after the key that a US keyboard has there. So {@link #W},
 * {@link #A}, {@link #S} and {@link #D} lie under the same fingers in France, where they print Z, Q, S and D.
 */
public enum PhysicalKey {
    /** The key of A. */
    A(Key.A),
    /** The key of B. */
    B(Key.B),
    /** The key of C. */
    C(Key.C),
    /** The key of D. */
    D(Key.D),
    /** The key of E. */
    E(Key.E),
    /** The key of F. */
    F(Key.F),
    /** The key of G. */
    G(Key.G),
    /** The key of H. */
    H(Key.H),
    /** The key of I. */
    I(Key.I),
    /** The key of J. */
    J(Key.J),
    /** The key of K. */
    K(Key.K),
    /** The key of L. */
    L(Key.L),
    /** The key of M. */
    M(Key.M),
    /** The key of N. */
    N(Key.N),
    /** The key of O. */
    O(Key.O),
    /** The key of P. */
    P(Key.P),
    /** The key of Q. */
    Q(Key.Q),
    /** The key of R. */
    R(Key.R),
    /** The key of S. */
    S(Key.S),
    /** The key of T. */
    T(Key.T),
    /** The key of U. */
    U(Key.U),
    /** The key of V. */
    V(Key.V),
    /** The key of W. */
    W(Key.W),
    /** The key of X. */
    X(Key.X),
    /** The key of Y. */
    Y(Key.Y),
    /** The key of Z. */
    Z(Key.Z),
    /** The 0 of the top row. */
    DIGIT_0(Key.DIGIT_0),
    /** The 1 of the top row. */
    DIGIT_1(Key.DIGIT_1),
    /** The 2 of the top row. */
    DIGIT_2(Key.DIGIT_2),
    /** The 3 of the top row. */
    DIGIT_3(Key.DIGIT_3),
    /** The 4 of the top row. */
    DIGIT_4(Key.DIGIT_4),
    /** The 5 of the top row. */
    DIGIT_5(Key.DIGIT_5),
    /** The 6 of the top row. */
    DIGIT_6(Key.DIGIT_6),
    /** The 7 of the top row. */
    DIGIT_7(Key.DIGIT_7),
    /** The 8 of the top row. */
    DIGIT_8(Key.DIGIT_8),
    /** The 9 of the top row. */
    DIGIT_9(Key.DIGIT_9),
    /** The minus sign of the top row. */
    MINUS(Key.MINUS),
    /** The equals sign of the top row. */
    EQUALS(Key.PLUS),
    /** The grave accent, or backtick. */
    GRAVE(Key.GRAVE),
    /** The left square bracket. */
    LEFT_BRACKET(Key.LEFT_BRACKET),
    /** The right square bracket. */
    RIGHT_BRACKET(Key.RIGHT_BRACKET),
    /** The backslash. */
    BACKSLASH(Key.BACKSLASH),
    /** The semicolon. */
    SEMICOLON(Key.SEMICOLON),
    /** The apostrophe. */
    APOSTROPHE(Key.APOSTROPHE),
    /** The comma. */
    COMMA(Key.COMMA),
    /** The full stop. */
    PERIOD(Key.PERIOD),
    /** The slash. */
    SLASH(Key.SLASH),
    /** The key beside the left Shift, which US keyboards lack. */
    ISO_EXTRA(Key.LESS),
    /** The space bar. */
    SPACE(Key.SPACE),
    /** Enter or Return. */
    ENTER(Key.ENTER),
    /** Escape. */
    ESCAPE(Key.ESCAPE),
    /** Tab. */
    TAB(Key.TAB),
    /** Backspace. */
    BACKSPACE(Key.BACKSPACE),
    /** Delete. */
    DELETE(Key.DELETE),
    /** Home. */
    HOME(Key.HOME),
    /** End. */
    END(Key.END),
    /** Page Up. */
    PAGE_UP(Key.PAGE_UP),
    /** Page Down. */
    PAGE_DOWN(Key.PAGE_DOWN),
    /** The left arrow. */
    LEFT(Key.LEFT),
    /** The right arrow. */
    RIGHT(Key.RIGHT),
    /** The up arrow. */
    UP(Key.UP),
    /** The down arrow. */
    DOWN(Key.DOWN),
    /** Insert. */
    INSERT(Key.INSERT),
    /** Caps Lock. */
    CAPS_LOCK(Key.CAPS_LOCK),
    /** Num Lock. */
    NUM_LOCK(Key.NUM_LOCK),
    /** Scroll Lock. */
    SCROLL_LOCK(Key.SCROLL_LOCK),
    /** Print Screen. */
    PRINT_SCREEN(Key.PRINT_SCREEN),
    /** Pause. */
    PAUSE(Key.PAUSE),
    /** The key that opens a context menu. */
    MENU(Key.MENU),
    /** The left Shift. */
    LEFT_SHIFT(Key.SHIFT),
    /** The right Shift. */
    RIGHT_SHIFT(Key.SHIFT),
    /** The left Control. */
    LEFT_CONTROL(Key.CONTROL),
    /** The right Control. */
    RIGHT_CONTROL(Key.CONTROL),
    /** The left Alt or Option. */
    LEFT_ALT(Key.ALT),
    /** The right Alt or Option, or AltGr. */
    RIGHT_ALT(Key.ALT),
    /** The left Windows or Command key. */
    LEFT_SUPER(Key.SUPER),
    /** The right Windows or Command key. */
    RIGHT_SUPER(Key.SUPER),
    /** Function key 1. */
    F1(Key.F1),
    /** Function key 2. */
    F2(Key.F2),
    /** Function key 3. */
    F3(Key.F3),
    /** Function key 4. */
    F4(Key.F4),
    /** Function key 5. */
    F5(Key.F5),
    /** Function key 6. */
    F6(Key.F6),
    /** Function key 7. */
    F7(Key.F7),
    /** Function key 8. */
    F8(Key.F8),
    /** Function key 9. */
    F9(Key.F9),
    /** Function key 10. */
    F10(Key.F10),
    /** Function key 11. */
    F11(Key.F11),
    /** Function key 12. */
    F12(Key.F12),
    /** Function key 13. */
    F13(Key.F13),
    /** Function key 14. */
    F14(Key.F14),
    /** Function key 15. */
    F15(Key.F15),
    /** Function key 16. */
    F16(Key.F16),
    /** Function key 17. */
    F17(Key.F17),
    /** Function key 18. */
    F18(Key.F18),
    /** Function key 19. */
    F19(Key.F19),
    /** Function key 20. */
    F20(Key.F20),
    /** Function key 21. */
    F21(Key.F21),
    /** Function key 22. */
    F22(Key.F22),
    /** Function key 23. */
    F23(Key.F23),
    /** Function key 24. */
    F24(Key.F24),
    /** The keypad's 0. */
    KEYPAD_0(Key.DIGIT_0),
    /** The keypad's 1. */
    KEYPAD_1(Key.DIGIT_1),
    /** The keypad's 2. */
    KEYPAD_2(Key.DIGIT_2),
    /** The keypad's 3. */
    KEYPAD_3(Key.DIGIT_3),
    /** The keypad's 4. */
    KEYPAD_4(Key.DIGIT_4),
    /** The keypad's 5. */
    KEYPAD_5(Key.DIGIT_5),
    /** The keypad's 6. */
    KEYPAD_6(Key.DIGIT_6),
    /** The keypad's 7. */
    KEYPAD_7(Key.DIGIT_7),
    /** The keypad's 8. */
    KEYPAD_8(Key.DIGIT_8),
    /** The keypad's 9. */
    KEYPAD_9(Key.DIGIT_9),
    /** The keypad's decimal point. */
    KEYPAD_DECIMAL(Key.PERIOD),
    /** The keypad's slash. */
    KEYPAD_DIVIDE(Key.SLASH),
    /** The keypad's asterisk. */
    KEYPAD_MULTIPLY(Key.ASTERISK),
    /** The keypad's minus sign. */
    KEYPAD_SUBTRACT(Key.MINUS),
    /** The keypad's plus sign. */
    KEYPAD_ADD(Key.PLUS),
    /** The keypad's equals sign. */
    KEYPAD_EQUALS(Key.PLUS),
    /** The keypad's Enter. */
    KEYPAD_ENTER(Key.ENTER),
    /** Any other key. */
    UNKNOWN(Key.UNKNOWN);

    private static final int LAST_ASCII = '~';

    private final Key usName;

    PhysicalKey(Key usName) {
        this.usName = usName;
    }

    /**
     * {@return this key's name in a layout} The digits keep their names, since some layouts put them on Shift. So does
     * a key whose character is not ASCII, which keeps shortcuts working in Russian or Greek.
     *
     * @param printed the code point that the layout types here with no modifier, or 0 for none
     */
    public Key nameIn(int printed) {
        if (printed <= ' ' || printed > LAST_ASCII || !followsLayout()) {
            return usName;
        }
        if (Character.isLetter(printed)) {
            return Key.valueOf(Character.toString(Character.toUpperCase(printed)));
        }
        return switch (printed) {
            case '-' -> Key.MINUS;
            case '+', '=' -> Key.PLUS;
            case '`' -> Key.GRAVE;
            case '[' -> Key.LEFT_BRACKET;
            case ']' -> Key.RIGHT_BRACKET;
            case '\\' -> Key.BACKSLASH;
            case ';' -> Key.SEMICOLON;
            case '\'' -> Key.APOSTROPHE;
            case ',' -> Key.COMMA;
            case '.' -> Key.PERIOD;
            case '/' -> Key.SLASH;
            case '*' -> Key.ASTERISK;
            case '<' -> Key.LESS;
            default -> Key.UNKNOWN;
        };
    }

    private boolean followsLayout() {
        return isBetween(A, Z) || isBetween(MINUS, ISO_EXTRA);
    }

    private boolean isBetween(PhysicalKey first, PhysicalKey last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
