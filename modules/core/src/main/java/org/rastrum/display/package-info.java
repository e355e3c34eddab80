/**
 * Finished pictures for small displays: RGB565, grey, colour-mapped and one-bit, with optional dithering. Start at
 * {@link org.rastrum.display.PixelFormat}.
 */
package org.rastrum.display;
