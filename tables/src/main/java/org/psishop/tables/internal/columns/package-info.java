/**
 * Turns a sheet into rows of typed values: it finds the header, matches it to the columns that a
 * caller asks for, leaves out totals and captions, and applies units. Start at {@code Table}. Not
 * API.
 */
@NullMarked
package org.psishop.tables.internal.columns;

import org.jspecify.annotations.NullMarked;
