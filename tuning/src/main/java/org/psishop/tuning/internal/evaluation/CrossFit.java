package org.psishop.tuning.internal.evaluation;

import org.psishop.policy.Policy;
import org.psishop.shop.OrderHistory;

/**
 * Holds settings that were tuned on half of an order history. How much better they look on that
 * half than on the whole shows how much a search overfits.
 */
public record CrossFit(OrderHistory half, Policy tuned) {}
