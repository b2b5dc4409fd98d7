package org.psishop.tuning.internal.space;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.policy.Urgency;
import org.psishop.scenario.InputException;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.shop.Shop;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.Control;
import org.psishop.tuning.internal.result.PolicyValues;

/**
 * Checks the settings that a planner has fixed against a shop and a kind of policy, and puts them
 * into policies.
 */
public final class KeptValues {
  private static final List<String> OF_PRODUCTS = PolicyValues.PRODUCT_SETTINGS;
  private static final List<String> OF_MACHINES = List.of("workload_limit", PolicyValues.LOAD);

  private final Shop shop;
  private final KeptSettings kept;

  /** By setting, and then by the index of its owner. */
  private final Map<String, Map<Integer, Double>> values = new HashMap<>();

  public KeptValues(Shop shop, PolicyKind kind, KeptSettings kept) {
    this.shop = shop;
    this.kept = kept;
    Map<String, Integer> products = shop.productIndex();
    Map<String, Integer> machines = shop.machineIndex();
    for (KeptSettings.Entry entry : kept.entries()) {
      String setting = entry.setting();
      check(entry, kind);
      int owner = DecisionVariable.SHOP;
      if (OF_PRODUCTS.contains(setting)) owner = indexOf(entry, products, "product");
      else if (OF_MACHINES.contains(setting)) owner = indexOf(entry, machines, "machine");
      else if (entry.owner() != null)
        throw refusal(setting + " is for the whole shop, not for " + Names.quoted(entry.owner()));
      values.computeIfAbsent(setting, key -> new HashMap<>()).put(owner, entry.value());
    }
  }

  /** Whether a policy has every fixed setting already. */
  public boolean areIn(Policy policy) {
    return values.keySet().stream()
            .map(Control::owning)
            .filter(Control::isShopWide)
            .allMatch(Control.of(policy)::equals)
        && (kept.dispatch() == null || kept.dispatch().equals(policy.dispatch()))
        && applyTo(policy).equals(policy);
  }

  /**
   * Null if the search may choose it. One lead for the whole shop is only fixed once every
   * product's is.
   */
  @Nullable Double valueOf(DecisionVariable variable) {
    Map<Integer, Double> own = values.getOrDefault(variable.label(), Map.of());
    if (variable.setting() == Setting.RELEASE_LEAD && !variable.belongsToProduct())
      return own.size() == shop.products().size() ? own.get(0) : null;
    return own.get(
        variable.setting() == Setting.URGENCY ? DecisionVariable.SHOP : variable.owner());
  }

  Policy applyTo(Policy policy) {
    if (values.isEmpty()) return policy;
    try {
      return new Policy(
          IntStream.range(0, shop.products().size())
              .mapToObj(p -> product(p, policy.products().get(p)))
              .toList(),
          limits(policy.workloadLimits()),
          (int) ofShop("shop_cap", policy.shopCap()),
          policy.dispatch(),
          policy.urgency() == null ? null : urgency(policy.urgency()),
          policy.lumsCor() == null ? null : lumsCor(policy.lumsCor()));
    } catch (IllegalArgumentException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private ProductSettings product(int p, ProductSettings own) {
    return new ProductSettings(
        (int) value("wip_cap", p, own.wipCap()),
        value("release_lead", p, own.releaseLead()),
        value("release_offset", p, own.releaseOffset()),
        value("dispatch_offset", p, own.dispatchOffset()));
  }

  private List<Double> limits(List<Double> given) {
    if (!values.containsKey("workload_limit")) return given;
    List<Double> limits =
        IntStream.range(0, shop.machines().size())
            .mapToObj(
                c ->
                    value(
                        "workload_limit",
                        c,
                        given.isEmpty() ? Double.POSITIVE_INFINITY : given.get(c)))
            .toList();
    return given.isEmpty() && limits.stream().noneMatch(Double::isFinite) ? given : limits;
  }

  private Urgency urgency(Urgency given) {
    Map<Urgency.Weight, Double> weights = new EnumMap<>(Urgency.Weight.class);
    given.weights().forEach((weight, value) -> weights.put(weight, ofShop(weight.label(), value)));
    return new Urgency(
        weights,
        ofShop(PolicyValues.OPERATION_TIME, given.operationTime()),
        ofShop(PolicyValues.REVIEW_EVERY, given.reviewEvery()),
        IntStream.range(0, given.loads().size())
            .mapToObj(c -> value(PolicyValues.LOAD, c, given.loads().get(c)))
            .toList());
  }

  private LumsCor lumsCor(LumsCor given) {
    return new LumsCor(
        ofShop(Setting.NORM.label(), given.norm()),
        ofShop(Setting.PERIOD.label(), given.period()),
        ofShop(Setting.STEP_ALLOWANCE.label(), given.stepAllowance()));
  }

  private double ofShop(String setting, double otherwise) {
    return value(setting, DecisionVariable.SHOP, otherwise);
  }

  private double value(String setting, int owner, double otherwise) {
    return values.getOrDefault(setting, Map.of()).getOrDefault(owner, otherwise);
  }

  private static void check(KeptSettings.Entry entry, PolicyKind kind) {
    String setting = entry.setting();
    List<String> known =
        Stream.of(
                OF_PRODUCTS,
                OF_MACHINES,
                List.of("shop_cap"),
                PolicyValues.URGENCY_SETTINGS,
                PolicyValues.LUMS_COR_SETTINGS)
            .flatMap(List::stream)
            .toList();
    if (!known.contains(setting))
      throw refusal("unknown setting " + Names.quoted(setting) + Names.hint(setting, known));
    if (setting.endsWith("_cap") && entry.value() != Math.rint(entry.value()))
      throw refusal(setting + " must be a whole number");
    Control needed = Control.owning(setting);
    if (needed != Control.of(kind) && (needed.isShopWide() || setting.equals("workload_limit")))
      throw refusal(
          setting
              + " is a setting of the policy "
              + needed.kind().label()
              + ", not of "
              + kind.label()
              + "; leave it out, or change option 'policy'");
  }

  private static int indexOf(KeptSettings.Entry entry, Map<String, Integer> index, String thing) {
    if (entry.owner() == null) throw refusal(entry.setting() + " needs its " + thing);
    Integer found = index.get(entry.owner());
    if (found == null)
      throw refusal(
          "unknown "
              + thing
              + " "
              + Names.quoted(entry.owner())
              + Names.hint(entry.owner(), index.keySet()));
    return found;
  }

  private static InputException refusal(String message) {
    return new InputException("option 'keep'", message);
  }
}
