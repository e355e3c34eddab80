/** The way of a 2D shape. Start at {@code submit.ShapeCommand}. */
package org.rastrum.internal.shape;
