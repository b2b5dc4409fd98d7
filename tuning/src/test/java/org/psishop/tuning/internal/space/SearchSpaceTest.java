package org.psishop.tuning.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.psishop.tuning.internal.Shops.product;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.psishop.policy.DispatchRule;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.tuning.internal.Shops;

class SearchSpaceTest {
  /** The upper lead of 20.1 is no whole number of steps above the lower one. */
  @Test
  void noPointLeavesTheUsersRanges() {
    SearchSpace space =
        spaceOf(
            Shops.of(product("A").step("M", 6).rate(0.1).capRange(3.0, 5.0).leadRange(10.0, 20.1)));

    assertThat(space.policyAt(new double[2]).products()).containsExactly(ProductSettings.of(3, 10));
    assertThat(space.policyAt(space.loosest()).products())
        .containsExactly(ProductSettings.of(5, 20.1));
    ProductSettings start = space.policyAt(space.start()).products().get(0);
    assertThat(start.wipCap()).isBetween(3, 5);
    assertThat(start.releaseLead()).isBetween(10.0, 20.1);
  }

  @Test
  void aMinimumAboveTheDerivedMaximumHolds() {
    SearchSpace space =
        spaceOf(
            Shops.of(
                product("A").step("M", 6).rate(0.1).capRange(500.0, null).leadRange(900.0, null)));

    assertThat(space.variables())
        .extracting(DecisionVariable::min, DecisionVariable::max)
        .containsExactly(tuple(500.0, 500.0), tuple(900.0, 900.0));
  }

  @Test
  void aLeadIsSearchedUpToTheFurthestDueDate() {
    SearchSpace space =
        spaceOf(Shops.of(product("A").step("M", 6).rate(0.1).dueIn(10, 70).leadRange(null, 500.0)));

    assertThat(space.policyAt(space.loosest()).products().get(0).releaseLead()).isEqualTo(70);
  }

  @Test
  void aProductWithNoDemandKeepsTodaysSettings() {
    SearchSpace space =
        spaceOf(
            Shops.of(
                product("A").step("M", 6).rate(0.1), product("Spare").step("M", 6).today(4, 12)));

    assertThat(List.of(new double[4], space.start(), space.loosest()))
        .extracting(point -> space.policyAt(point).products().get(1))
        .containsOnly(ProductSettings.of(4, 12));
  }

  private static SearchSpace spaceOf(Scenario scenario) {
    return new SearchSpace(scenario, 1, PolicyKind.PAPER, DispatchRule.edd());
  }
}
