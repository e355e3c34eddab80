/** The Markdown report and its chart. */
@NullMarked
package org.rastrum.bench.report;

import org.jspecify.annotations.NullMarked;
