/** The options that several commands share, and the parsing of their values. */
@NullMarked
package org.rastrum.cli.option;

import org.jspecify.annotations.NullMarked;
