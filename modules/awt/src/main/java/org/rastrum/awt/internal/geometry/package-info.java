/** AWT's shapes and transforms, with the adjustments that Java2D makes to them. */
package org.rastrum.awt.internal.geometry;
