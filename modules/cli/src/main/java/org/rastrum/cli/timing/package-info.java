/** {@code --stats} and {@code --benchmark}. */
@NullMarked
package org.rastrum.cli.timing;

import org.jspecify.annotations.NullMarked;
