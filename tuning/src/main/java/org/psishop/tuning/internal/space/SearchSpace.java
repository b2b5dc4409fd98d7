package org.psishop.tuning.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.Objective;
import org.psishop.optimizer.Problem;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.LumsCor;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.policy.Urgency;
import org.psishop.scenario.KeptSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.shop.Shop;
import org.psishop.simulation.Replication;
import org.psishop.simulation.Simulation;

/** Maps between the policies that a search may choose and the points that an optimizer works on. */
public final class SearchSpace {
  /** How far off the first guess may be, as a share of each range. */
  private static final double SPREAD = 0.2;

  private final Shop shop;
  private final List<DecisionVariable> variables;
  private final DispatchRule dispatch;

  /** Null under any other policy. */
  private final @Nullable Urgency untuned;

  private final KeptValues kept;
  private final UnorderedProducts unordered;

  /** The same as the variables, unless every one is kept, which leaves nothing to search. */
  private final List<DecisionVariable> settings;

  public SearchSpace(Scenario scenario, double tick, PolicyKind kind, DispatchRule dispatch) {
    this(scenario, tick, kind, dispatch, KeptSettings.NONE);
  }

  public SearchSpace(
      Scenario scenario,
      double tick,
      PolicyKind kind,
      DispatchRule dispatch,
      KeptSettings keptSettings) {
    shop = scenario.shop();
    kept = new KeptValues(shop, kind, keptSettings);
    unordered = new UnorderedProducts(scenario, kind);
    settings = new SearchRanges(scenario, tick).of(kind).stream().map(this::fixedIfKept).toList();
    variables = settings.stream().allMatch(own -> kept.valueOf(own) != null) ? List.of() : settings;
    this.dispatch = dispatch;
    untuned = kind == PolicyKind.URGENCY ? UrgencySettings.untuned(scenario, tick) : null;
  }

  private DecisionVariable fixedIfKept(DecisionVariable variable) {
    Double value = kept.valueOf(variable);
    return value == null ? variable : variable.fixedNear(value);
  }

  /**
   * False for a setting that is kept, or that follows from other products'. Its value in a point
   * has no effect.
   */
  public boolean isTuned(DecisionVariable variable) {
    return kept.valueOf(variable) == null && !unordered.owns(variable);
  }

  /** Whether a policy has every setting that is to be kept. */
  public boolean isKeptIn(Policy policy) {
    return kept.areIn(policy);
  }

  public List<DecisionVariable> variables() {
    return variables;
  }

  /** The queueing estimate from which every method starts. */
  public double[] start() {
    return variables.stream().mapToDouble(variable -> variable.stepsTo(variable.start())).toArray();
  }

  /** As near to releasing on arrival as the ranges allow. */
  public double[] loosest() {
    return variables.stream()
        .mapToDouble(
            variable ->
                switch (variable.setting()) {
                  case RELEASE_OFFSET, DISPATCH_OFFSET ->
                      isMargin(variable) ? 0 : variable.stepsTo(0);
                  case URGENCY, PERIOD, STEP_ALLOWANCE -> variable.stepsTo(variable.start());
                  default -> variable.steps();
                })
        .toArray();
  }

  /**
   * Whether this is a product's safety margin under urgency, which is only there for its target.
   */
  public boolean isMargin(DecisionVariable variable) {
    return untuned != null && variable.setting() == Setting.DISPATCH_OFFSET;
  }

  /** A search for the cost alone leaves the margins out, because they would only add noise. */
  public double[] withoutMargins(double[] point) {
    double[] plain = point.clone();
    for (int i = 0; i < plain.length; i++) {
      if (isMargin(variables.get(i))) plain[i] = variables.get(i).stepsTo(0);
    }
    return plain;
  }

  /** As near to a policy's caps and leads as the ranges allow. */
  public double[] nearest(Policy policy) {
    double[] point = loosest();
    for (int i = 0; i < point.length; i++) {
      DecisionVariable variable = variables.get(i);
      if (!variable.belongsToProduct()) continue;
      ProductSettings own = policy.products().get(variable.owner());
      if (variable.setting() == Setting.WIP_CAP) point[i] = variable.stepsTo(own.wipCap());
      if (variable.setting() == Setting.RELEASE_LEAD)
        point[i] = variable.stepsTo(own.releaseLead());
    }
    return point;
  }

  /** The expected cost of a simulation, with each product's share as a part. */
  public Problem problem(Simulation simulation) {
    return problemOn(simulation::replication);
  }

  /** The same, on replications that are drawn by key. */
  public Problem problemOn(LongFunction<Replication> replications) {
    return problem(
        key -> {
          Replication replication = replications.apply(key);
          return (point, parts) ->
              replication.cost(
                  policyAt(withoutMargins(point)),
                  parts.length == 0 ? new double[shop.products().size()] : parts,
                  null);
        });
  }

  /** Another objective over the same settings. The objective's parts are the products' costs. */
  public Problem problem(Objective objective) {
    return Problem.simulated(objective, variables.stream().map(DecisionVariable::variable).toList())
        .startingAt(start(), SPREAD)
        .inParts(variables.stream().mapToInt(SearchSpace::partOf).toArray());
  }

  public Policy policyAt(double[] point) {
    return policyWith(valuesAt(point));
  }

  public double[] valuesAt(double[] point) {
    double[] values = new double[point.length];
    Arrays.setAll(values, i -> variables.get(i).valueAt(point[i]));
    return values;
  }

  /**
   * The product or work centre that a decision variable belongs to, or null if it is the whole
   * shop's.
   */
  public @Nullable String ownerOf(DecisionVariable variable) {
    if (variable.owner() == DecisionVariable.SHOP || variable.setting() == Setting.URGENCY)
      return null;
    return variable.belongsToProduct()
        ? shop.products().get(variable.owner()).name()
        : shop.machines().get(variable.owner()).name();
  }

  /** The policy with these values of the decision variables, which may lie outside their ranges. */
  public Policy policyWith(double[] values) {
    double[] all =
        variables.isEmpty()
            ? settings.stream().mapToDouble(DecisionVariable::start).toArray()
            : values;
    return kept.applyTo(unordered.applyTo(asSearched(all)));
  }

  private Policy asSearched(double[] values) {
    int products = shop.products().size();
    double[] cap = filled(products, Policy.NO_CAP);
    double[] lead = filled(products, Double.POSITIVE_INFINITY);
    double[] releaseOffset = new double[products];
    double[] dispatchOffset = new double[products];
    List<Double> limits = new ArrayList<>();
    int shopCap = Policy.NO_CAP;
    Map<Urgency.Weight, Double> weights = new EnumMap<>(Urgency.Weight.class);
    double norm = Double.NaN;
    double period = Double.NaN;
    double stepAllowance = 0;
    for (int i = 0; i < values.length; i++) {
      int owner = settings.get(i).owner();
      switch (settings.get(i).setting()) {
        case WIP_CAP -> cap[owner] = values[i];
        case RELEASE_LEAD ->
            Arrays.fill(
                lead,
                Math.max(0, owner),
                owner == DecisionVariable.SHOP ? products : owner + 1,
                values[i]);
        case RELEASE_OFFSET -> releaseOffset[owner] = values[i];
        case DISPATCH_OFFSET -> dispatchOffset[owner] = values[i];
        case SHOP_CAP -> shopCap = (int) values[i];
        case URGENCY -> weights.put(settings.get(i).weight(), values[i]);
        case NORM -> norm = values[i];
        case PERIOD -> period = values[i];
        case STEP_ALLOWANCE -> stepAllowance = values[i];
        case WORKLOAD_LIMIT -> {
          if (limits.isEmpty())
            limits.addAll(Collections.nCopies(shop.machines().size(), Double.POSITIVE_INFINITY));
          limits.set(owner, values[i]);
        }
      }
    }
    ProductSettings[] settings = new ProductSettings[products];
    Arrays.setAll(
        settings,
        p -> new ProductSettings((int) cap[p], lead[p], releaseOffset[p], dispatchOffset[p]));
    return new Policy(
        List.of(settings),
        limits,
        shopCap,
        dispatch,
        untuned == null ? null : untuned.withWeights(weights),
        Double.isNaN(norm) ? null : new LumsCor(norm, period, stepAllowance));
  }

  private static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }

  /**
   * What an offset wins for its own product, it takes from the others, so only the sum can judge
   * it.
   */
  private static int partOf(DecisionVariable variable) {
    boolean own =
        variable.belongsToProduct()
            && (variable.setting() == Setting.WIP_CAP
                || variable.setting() == Setting.RELEASE_LEAD);
    return own ? variable.owner() : Problem.SHARED;
  }
}
