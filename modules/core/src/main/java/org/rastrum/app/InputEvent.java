package org.rastrum.app;

/**
 * Something that the user did. Positions are in the framebuffer's pixels, from its top left, also on a HiDPI screen.
 * During a drag they may lie outside it. More kinds of event may be added, so ignore those you do not know.
 */
public interface InputEvent {
    /**
     * A key went down, or repeats because it is held.
     *
     * @param key the key
     * @param repeat false the first time
     */
    record KeyPressed(Key key, boolean repeat) implements InputEvent {}

    /**
     * A key came up, or was down when the focus was lost. Of two keys with one name, the last to come up sends it.
     *
     * @param key the key
     */
    record KeyReleased(Key key) implements InputEvent {}

    /**
     * The key in a place went down, or repeats. If it has a name, {@link AppLoop} follows this with a
     * {@link KeyPressed}.
     *
     * @param position where it is on the keyboard
     * @param key its name in the layout, to show to the user
     * @param repeat false the first time
     */
    record PhysicalKeyPressed(PhysicalKey position, Key key, boolean repeat) implements InputEvent {}

    /**
     * The key in a place came up, or was down when the focus was lost.
     *
     * @param position where it is on the keyboard
     */
    record PhysicalKeyReleased(PhysicalKey position) implements InputEvent {}

    /**
     * A printable character was typed. Shortcuts type nothing.
     *
     * @param codePoint its number in Unicode
     */
    record TextTyped(int codePoint) implements InputEvent {}

    /**
     * A mouse button went down.
     *
     * @param button the button
     * @param x the pointer's distance from the left
     * @param y its distance from the top
     */
    record MousePressed(MouseButton button, double x, double y) implements InputEvent {}

    /**
     * A mouse button came up.
     *
     * @param button the button
     * @param x the pointer's distance from the left
     * @param y its distance from the top
     */
    record MouseReleased(MouseButton button, double x, double y) implements InputEvent {}

    /**
     * The pointer moved, with or without a button down.
     *
     * @param x its distance from the left
     * @param y its distance from the top
     */
    record MouseMoved(double x, double y) implements InputEvent {}

    /**
     * The mouse moved while the app {@linkplain App#wantsPointerCapture had the pointer}. This replaces
     * {@link MouseMoved}, and no edge of the screen stops it.
     *
     * @param dx the pixels to the right
     * @param dy the pixels downwards
     */
    record MouseMovedBy(double dx, double dy) implements InputEvent {}

    /**
     * The wheel turned.
     *
     * @param notches positive away from the user; a touchpad gives fractions
     * @param x the pointer's distance from the left
     * @param y its distance from the top
     */
    record Scrolled(double notches, double x, double y) implements InputEvent {}

    /**
     * The wheel was tilted, or a touchpad scrolled sideways.
     *
     * @param notches positive to the right
     * @param x the pointer's distance from the left
     * @param y its distance from the top
     */
    record ScrolledSideways(double notches, double x, double y) implements InputEvent {}
}
