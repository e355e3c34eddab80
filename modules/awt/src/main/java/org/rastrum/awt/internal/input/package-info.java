/** What a game needs of the keyboard and the pointer, and AWT does not offer. */
package org.rastrum.awt.internal.input;
