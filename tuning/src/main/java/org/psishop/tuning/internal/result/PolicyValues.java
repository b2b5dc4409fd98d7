package org.psishop.tuning.internal.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.policy.Urgency;
import org.psishop.shop.Shop;
import org.psishop.text.internal.Formats;

/**
 * Lists a policy's settings by product and machine name. Null stands for no cap, no lead or no
 * limit.
 */
public record PolicyValues(
    List<OfProduct> parameters,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<OfMachine> workloadLimits,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer shopCap,
    String dispatch,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable OfUrgency urgency,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LumsCor lumsCor) {
  public static final List<String> PRODUCT_SETTINGS =
      List.of("wip_cap", "release_lead", "release_offset", "dispatch_offset");

  public static final String OPERATION_TIME = "operation_time";
  public static final String REVIEW_EVERY = "review_every";
  public static final String LOAD = "load";
  public static final String NORM = "norm";
  public static final String PERIOD = "period";
  public static final String STEP_ALLOWANCE = "step_allowance";

  public static final List<String> URGENCY_SETTINGS =
      Stream.concat(
              Stream.of(Urgency.Weight.values()).map(Urgency.Weight::label),
              Stream.of(OPERATION_TIME, REVIEW_EVERY, LOAD))
          .toList();
  public static final List<String> LUMS_COR_SETTINGS = List.of(NORM, PERIOD, STEP_ALLOWANCE);

  public record OfUrgency(
      Map<String, Double> weights, double operationTime, double reviewEvery, List<Load> loads) {
    static OfUrgency of(Shop shop, Urgency urgency) {
      Map<String, Double> weights = new LinkedHashMap<>();
      urgency.weights().forEach((weight, value) -> weights.put(weight.label(), value));
      return new OfUrgency(
          weights,
          urgency.operationTime(),
          urgency.reviewEvery(),
          IntStream.range(0, urgency.loads().size())
              .mapToObj(c -> new Load(shop.machines().get(c).name(), urgency.loads().get(c)))
              .toList());
    }
  }

  public record Load(String machine, double load) {}

  public record OfProduct(
      String product,
      @Nullable Integer wipCap,
      @Nullable Double releaseLead,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double releaseOffset,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double dispatchOffset) {}

  public record OfMachine(String machine, @Nullable Double workloadLimit) {}

  /** Holds one setting that has a value. The owner is null for the whole shop's. */
  public record Entry(String setting, @Nullable String owner, Number value) {}

  public PolicyValues {
    // JSON leaves an empty list out.
    workloadLimits = requireNonNullElse(workloadLimits, List.of());
  }

  public static PolicyValues of(Shop shop, Policy policy) {
    boolean offsets =
        policy.products().stream()
            .anyMatch(own -> own.releaseOffset() != 0 || own.dispatchOffset() != 0);
    List<OfProduct> products = new ArrayList<>();
    for (ProductSettings own : policy.products()) {
      products.add(
          new OfProduct(
              shop.products().get(products.size()).name(),
              cap(own.wipCap()),
              Formats.finite(own.releaseLead()),
              offsets ? own.releaseOffset() : null,
              offsets ? own.dispatchOffset() : null));
    }
    List<OfMachine> limits =
        IntStream.range(0, policy.workloadLimits().size())
            .mapToObj(
                c ->
                    new OfMachine(
                        shop.machines().get(c).name(),
                        Formats.finite(policy.workloadLimits().get(c))))
            .toList();
    return new PolicyValues(
        products,
        limits,
        cap(policy.shopCap()),
        policy.dispatch().name(),
        policy.urgency() == null ? null : OfUrgency.of(shop, policy.urgency()),
        policy.lumsCor());
  }

  /** Null for no cap. */
  public static @Nullable Integer cap(int cap) {
    return cap == Policy.NO_CAP ? null : cap;
  }

  public Control control() {
    return urgency != null
        ? Control.URGENCY
        : lumsCor != null ? Control.LUMS_COR : Control.WORKLOAD;
  }

  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (OfProduct own : parameters) {
      if (own.wipCap != null) entries.add(new Entry("wip_cap", own.product, own.wipCap));
      if (own.releaseLead != null)
        entries.add(new Entry("release_lead", own.product, own.releaseLead));
      if (own.releaseOffset != null)
        entries.add(new Entry("release_offset", own.product, own.releaseOffset));
      if (own.dispatchOffset != null)
        entries.add(new Entry("dispatch_offset", own.product, own.dispatchOffset));
    }
    for (OfMachine own : workloadLimits) {
      if (own.workloadLimit != null)
        entries.add(new Entry("workload_limit", own.machine, own.workloadLimit));
    }
    if (shopCap != null) entries.add(new Entry("shop_cap", null, shopCap));
    entries.addAll(namedSettings());
    return entries;
  }

  /**
   * The settings of urgency or LUMS COR, which a parameters table holds as rows of setting and
   * value.
   */
  public List<Entry> namedSettings() {
    List<Entry> entries = new ArrayList<>();
    if (urgency != null) {
      urgency.weights.forEach((name, value) -> entries.add(new Entry(name, null, value)));
      entries.add(new Entry(OPERATION_TIME, null, urgency.operationTime));
      entries.add(new Entry(REVIEW_EVERY, null, urgency.reviewEvery));
      urgency.loads.forEach(own -> entries.add(new Entry(LOAD, own.machine, own.load)));
    }
    if (lumsCor != null) {
      entries.add(new Entry(NORM, null, lumsCor.norm()));
      entries.add(new Entry(PERIOD, null, lumsCor.period()));
      entries.add(new Entry(STEP_ALLOWANCE, null, lumsCor.stepAllowance()));
    }
    return entries;
  }
}
