/**
 * How a shop is run: when orders are released, and which part a machine takes next.
 *
 * <pre>{@code
 * Policy policy = Policy.of(List.of(ProductSettings.of(4, 45), ProductSettings.of(2, 14)))
 *     .withDispatch(DispatchRule.named("spt"));
 * }</pre>
 */
@NullMarked
package org.psishop.policy;

import org.jspecify.annotations.NullMarked;
