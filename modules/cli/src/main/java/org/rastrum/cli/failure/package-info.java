/** How every command reports what went wrong. */
@NullMarked
package org.rastrum.cli.failure;

import org.jspecify.annotations.NullMarked;
