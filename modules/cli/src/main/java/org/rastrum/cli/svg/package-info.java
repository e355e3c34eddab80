/** SVG files: JSVG parses them, behind guards, and Rastrum's {@code Graphics2D} draws them. */
@NullMarked
package org.rastrum.cli.svg;

import org.jspecify.annotations.NullMarked;
