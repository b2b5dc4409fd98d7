/**
 * What a shop is: products, routes, work centres, a calendar and demand. All times are in the
 * shop's {@link org.psishop.shop.Unit}, counted on the shop's clock.
 *
 * <pre>{@code
 * Shop shop = Shop.of(List.of(
 *     new Product("Bracket", List.of(Operation.of("Saw", 3), Operation.of("Mill", 6)), 2, 9)));
 * Demand demand = DemandRates.of(List.of(new ProductDemand("Bracket", 0.08, 10, 45, 1)));
 * }</pre>
 */
@NullMarked
package org.psishop.shop;

import org.jspecify.annotations.NullMarked;
