/**
 * Reads tables as people save them: any encoding, separator, header, number and date. It knows
 * nothing of what they mean. Not API.
 */
@NullMarked
package org.psishop.tables.internal.input;

import org.jspecify.annotations.NullMarked;
