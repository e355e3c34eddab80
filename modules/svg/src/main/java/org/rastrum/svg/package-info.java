/** SVG drawings: JSVG parses them, behind guards, and Rastrum's {@code Graphics2D} draws them. */
package org.rastrum.svg;
