/** A {@code Graphics2D} drawn by Rastrum, text for a canvas, and the bridges to {@code BufferedImage} and Swing. */
package org.rastrum.awt;
