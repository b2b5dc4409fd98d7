/** Reads products, work centres, crews and changeovers. Not API. */
@NullMarked
package org.psishop.scenarios.internal.shop;

import org.jspecify.annotations.NullMarked;
