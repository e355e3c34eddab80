/** The compiler. Each package uses only those before it: source, tree, ir, lower, parse, optimize, run, link. */
package org.rastrum.glsl.internal;
