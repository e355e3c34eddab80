/** The names under which release 0.1.0 offered SVG, for programs written against them. Use {@link org.rastrum.svg}. */
@NullMarked
package org.rastrum.cli.svg;

import org.jspecify.annotations.NullMarked;
