/** The parts of a run. Each fills one table of the report. */
@NullMarked
package org.rastrum.bench.suite;

import org.jspecify.annotations.NullMarked;
