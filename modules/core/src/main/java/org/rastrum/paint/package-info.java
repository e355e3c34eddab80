/** What a {@code Canvas} colours shapes with, and how those colours combine with the picture. */
package org.rastrum.paint;
