/** Translates an ERP's order list into a scenario's tables. Start at {@code Exports}. Not API. */
@NullMarked
package org.psishop.scenarios.internal.lists;

import org.jspecify.annotations.NullMarked;
