/** What is drawn: 3D scenes and 2D sketches, made in code from a seed. */
@NullMarked
package org.rastrum.bench.workload;

import org.jspecify.annotations.NullMarked;
