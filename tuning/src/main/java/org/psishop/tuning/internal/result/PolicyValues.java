package org.psishop.tuning.internal.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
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
    String dispatch) {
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
    return new PolicyValues(products, limits, cap(policy.shopCap()), policy.dispatch().name());
  }

  /** Null for no cap. */
  public static @Nullable Integer cap(int cap) {
    return cap == Policy.NO_CAP ? null : cap;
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
    return entries;
  }
}
