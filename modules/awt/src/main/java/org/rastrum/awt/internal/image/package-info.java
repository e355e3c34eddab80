/** The pixels of AWT images: reading, writing and resampling them, and drawing on them. */
package org.rastrum.awt.internal.image;
