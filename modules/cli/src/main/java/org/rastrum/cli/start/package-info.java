/** The command's half of what the launcher does to start it quickly. */
@NullMarked
package org.rastrum.cli.start;

import org.jspecify.annotations.NullMarked;
