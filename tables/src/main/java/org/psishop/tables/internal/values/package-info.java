/**
 * Parses the text of one cell as a number, a date or a duration, in the many ways that people write
 * them. Not API.
 */
@NullMarked
package org.psishop.tables.internal.values;

import org.jspecify.annotations.NullMarked;
