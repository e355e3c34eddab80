package org.rastrum.app;

/** A button of the mouse. */
public enum MouseButton {
    /** The main button. */
    LEFT,
    /** The middle button, or the wheel when pressed. */
    MIDDLE,
    /** The button that opens menus. */
    RIGHT,
    /** The side button that goes back in a browser. */
    BACK,
    /** The side button that goes forward. */
    FORWARD
}
