/** The JMH benchmarks: stages, shapes and whole frames. */
@NullMarked
package org.rastrum.bench.jmh;

import org.jspecify.annotations.NullMarked;
