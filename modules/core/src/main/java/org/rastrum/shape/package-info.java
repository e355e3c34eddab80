/** What a {@code Canvas} draws: paths, and the rules for filling and stroking them. */
package org.rastrum.shape;
