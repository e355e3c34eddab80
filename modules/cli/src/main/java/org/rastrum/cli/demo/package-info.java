/** {@code rastrum demo}. */
@NullMarked
package org.rastrum.cli.demo;

import org.jspecify.annotations.NullMarked;
