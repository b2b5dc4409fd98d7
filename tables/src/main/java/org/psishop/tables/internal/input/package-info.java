/**
 * Turns the bytes of a file into sheets of text cells, whatever its encoding, separator or workbook
 * format, and collects the mistakes that are found. Start at {@code Source}. Not API.
 */
@NullMarked
package org.psishop.tables.internal.input;

import org.jspecify.annotations.NullMarked;
