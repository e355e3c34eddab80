/** {@code rastrum view}, and the viewer behind it. */
@NullMarked
package org.rastrum.cli.view;

import org.jspecify.annotations.NullMarked;
