package org.rastrum.cli.option;

/** The choices of {@code --pixel-format}. */
public enum DisplayFormat {
    RGB888,
    RGB565,
    RGB565_LE,
    GRAY8,
    INDEXED,
    MONO
}
