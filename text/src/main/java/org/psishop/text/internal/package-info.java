/** Writes numbers, names and JSON as users see them, the same in every locale. Not API. */
@NullMarked
package org.psishop.text.internal;

import org.jspecify.annotations.NullMarked;
