/**
 * Holds what both engines share: ticks, the drawn order book, and one class for each rule of the
 * shop. Start at {@code ShopRules}. Not API.
 */
@NullMarked
package org.psishop.simulation.internal;

import org.jspecify.annotations.NullMarked;
