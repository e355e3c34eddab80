/** Glyphs: fitted to the pixel grid, rasterized, cached and placed. */
package org.rastrum.awt.internal.text;
