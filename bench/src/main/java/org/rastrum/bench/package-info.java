/** The command line of bench/run. */
@NullMarked
package org.rastrum.bench;

import org.jspecify.annotations.NullMarked;
