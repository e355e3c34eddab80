/** The way of a triangle, and of a 3D line or point. Start at {@code submit.DrawCommand}. */
package org.rastrum.internal.triangle;
