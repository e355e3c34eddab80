/** The window of {@code view} and {@code demo}: GLFW or Swing. */
@NullMarked
package org.rastrum.cli.window;

import org.jspecify.annotations.NullMarked;
