/** The fixed-function state of a 3D draw, as immutable values. The names and rules are OpenGL's. */
package org.rastrum.state;
