package org.psishop.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.Policy;
import org.psishop.shop.Demand;
import org.psishop.shop.Shop;

/**
 * Holds the input of a study: a shop, its demand, today's settings and the planner's goals.
 *
 * @param horizon null to take it from the data
 * @param warmup null to take it from the data
 * @param today the settings in use, or null if none were given
 * @param goals in the order of the shop's products
 * @param dated whether the orders came with dates, so that times are shown as dates
 * @param stepNumbers by product, where a routings table numbered its operations
 * @param dispatch the rule that the floor follows today
 */
public record Scenario(
    String name,
    Shop shop,
    Demand demand,
    @Nullable Double horizon,
    @Nullable Double warmup,
    @Nullable Policy today,
    List<Goal> goals,
    boolean dated,
    Map<String, List<Integer>> stepNumbers,
    DispatchRule dispatch,
    Caveats caveats) {
  public Scenario {
    today = today == null ? null : today.withDispatch(dispatch);
    goals = List.copyOf(goals);
    stepNumbers = Map.copyOf(stepNumbers);
    if (goals.size() != shop.products().size())
      throw new IllegalArgumentException("a scenario needs one goal per product");
  }

  /** The floor follows the rule in today's settings, or else works by due date. */
  public Scenario(
      String name,
      Shop shop,
      Demand demand,
      @Nullable Double horizon,
      @Nullable Double warmup,
      @Nullable Policy today,
      List<Goal> goals,
      boolean dated,
      Map<String, List<Integer>> stepNumbers) {
    this(
        name,
        shop,
        demand,
        horizon,
        warmup,
        today,
        goals,
        dated,
        stepNumbers,
        today == null ? DispatchRule.edd() : today.dispatch(),
        Caveats.NONE);
  }

  /** With no settings in use, no goals, and a horizon that follows from the data. */
  public static Scenario of(String name, Shop shop, Demand demand) {
    return new Scenario(
        name,
        shop,
        demand,
        null,
        null,
        null,
        Collections.nCopies(shop.products().size(), Goal.NONE),
        false,
        Map.of());
  }

  /** Today's settings, or else releasing every order on arrival, under today's dispatch rule. */
  public Policy baseline() {
    return today != null ? today : Policy.onArrival(goals.size()).withDispatch(dispatch);
  }

  public Scenario withShop(Shop other) {
    return new Scenario(
        name, other, demand, horizon, warmup, today, goals, dated, stepNumbers, dispatch, caveats);
  }

  public Scenario withDemand(Demand other) {
    return new Scenario(
        name, shop, other, horizon, warmup, today, goals, dated, stepNumbers, dispatch, caveats);
  }

  public Scenario withWindow(@Nullable Double newHorizon, @Nullable Double newWarmup) {
    return new Scenario(
        name,
        shop,
        demand,
        newHorizon,
        newWarmup,
        today,
        goals,
        dated,
        stepNumbers,
        dispatch,
        caveats);
  }

  public Scenario withGoals(List<Goal> others) {
    return new Scenario(
        name, shop, demand, horizon, warmup, today, others, dated, stepNumbers, dispatch, caveats);
  }

  public Scenario withDispatch(DispatchRule rule) {
    return new Scenario(
        name, shop, demand, horizon, warmup, today, goals, dated, stepNumbers, rule, caveats);
  }

  public Scenario withCaveats(Caveats others) {
    return new Scenario(
        name, shop, demand, horizon, warmup, today, goals, dated, stepNumbers, dispatch, others);
  }

  /** The same on-time target for every product. */
  public Scenario withOnTimeTarget(double target) {
    return withGoals(goals.stream().map(goal -> goal.withOnTimeTarget(target)).toList());
  }

  /**
   * What the planner calls an operation: its number in the routings table, or else its position
   * from 1.
   */
  public int stepNumber(String product, int index) {
    List<Integer> numbers = stepNumbers.get(product);
    return numbers == null ? index + 1 : numbers.get(index);
  }
}
