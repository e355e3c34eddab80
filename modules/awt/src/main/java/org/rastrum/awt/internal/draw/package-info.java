/** Turns each drawing call of a {@code Graphics2D} into calls of a canvas. */
package org.rastrum.awt.internal.draw;
