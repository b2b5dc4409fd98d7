package org.psishop.planning.internal.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psishop.planning.internal.plan.DayPlan;
import org.psishop.planning.internal.plan.Difference;
import org.psishop.planning.internal.plan.PlanBasis;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.result.Interval;

/**
 * Says what a new order can be promised for.
 *
 * @param promise null if no date is safe as far as the runs go
 * @param due the date to enter the order with. It is before the promise only where the settings
 *     release too late for the confidence
 * @param by the date that was asked for, if any. It is the promise if it is kept often enough
 * @param changes the what-ifs that the quote includes, in words
 * @param onTime the chance of keeping the promise, from runs that played no part in finding it
 * @param cause the work centre where it will wait longest
 * @param atRisk the accepted orders that it puts at risk
 * @param slips the others that it clearly delays
 * @param moreLate how many more accepted orders will be late
 */
public record QuoteResult(
    @JsonUnwrapped PlanBasis basis,
    String product,
    double quantity,
    double confidence,
    @Nullable ShopTime promise,
    ShopTime due,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ShopTime by,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> changes,
    @Nullable Interval onTime,
    @Nullable ShopTime releaseTime,
    DayPlan.Finish finish,
    @Nullable String cause,
    List<Difference.Moved> atRisk,
    List<Difference.Moved> slips,
    Interval moreLate,
    List<OpenOrders.Unusable> unusable,
    List<Warning> warnings) {}
