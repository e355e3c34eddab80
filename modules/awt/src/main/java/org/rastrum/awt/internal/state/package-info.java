/** What a {@code Graphics2D} remembers between calls. */
package org.rastrum.awt.internal.state;
