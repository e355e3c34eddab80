package org.rastrum.app;

/**
 * The modifier keys that are held, on either side of the keyboard.
 *
 * @param shift Shift
 * @param control Control
 * @param alt Alt, AltGr or Option
 * @param superKey the Windows or Command key
 */
public record Modifiers(boolean shift, boolean control, boolean alt, boolean superKey) {}
