/** What a command draws: a model or an SVG drawing, loaded from a file. */
@NullMarked
package org.rastrum.cli.subject;

import org.jspecify.annotations.NullMarked;
