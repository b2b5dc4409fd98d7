/**
 * Implements the command line. Its commands and flags are API; of its classes, only {@code Main}
 * is.
 */
@NullMarked
package org.psishop.cli;

import org.jspecify.annotations.NullMarked;
