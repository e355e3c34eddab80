/** {@code rastrum render}, and the files that it writes. */
@NullMarked
package org.rastrum.cli.render;

import org.jspecify.annotations.NullMarked;
