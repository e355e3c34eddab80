/** The {@code rastrum} command. Start at {@link org.rastrum.cli.Main}. */
@NullMarked
package org.rastrum.cli;

import org.jspecify.annotations.NullMarked;
