/** How frames are warmed up and timed, in JVMs of their own. */
@NullMarked
package org.rastrum.bench.measure;

import org.jspecify.annotations.NullMarked;
