/**
 * Writes tables as CSV, workbooks, plain text and LaTeX. A user's text stays text in every format.
 * Not API.
 */
@NullMarked
package org.psishop.tables.internal.output;

import org.jspecify.annotations.NullMarked;
