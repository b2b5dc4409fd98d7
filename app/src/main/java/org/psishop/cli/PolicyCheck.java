package org.psishop.cli;

import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.tuning.internal.result.Control;
import picocli.CommandLine.Option;

/**
 * Checks that given parameters belong to the kind of policy that {@code --policy} names. Without
 * the option, the parameters alone decide the policy.
 */
final class PolicyCheck {
  @Option(
      names = "--policy",
      order = 6,
      paramLabel = "NAME",
      description =
          "Refuse parameters that are not of this policy: paper, workload, urgency, lums-cor,"
              + " conwip or arrival.")
  @Nullable PolicyKind kind;

  void check(String origin, Policy policy) {
    if (kind == null) return;
    boolean workload =
        !policy.workloadLimits().isEmpty()
            || policy.products().stream()
                .anyMatch(own -> own.releaseOffset() != 0 || own.dispatchOffset() != 0);
    boolean conwip = policy.shopCap() != Policy.NO_CAP;
    Control control = Control.of(policy);
    if (Control.of(kind).isShopWide() && !control.isShopWide())
      throw new InputException(
          "--policy",
          origin
              + " has no settings of "
              + kind.label()
              + "; tune with --policy "
              + kind.label()
              + " to get them");
    boolean fits =
        switch (kind) {
          case URGENCY, LUMS_COR -> true;
          case WORKLOAD -> !conwip;
          case CONWIP -> !workload;
          case PAPER -> !workload && !conwip;
          case ARRIVAL ->
              !workload
                  && !conwip
                  && policy.products().stream().allMatch(ProductSettings.ON_ARRIVAL::equals);
        };
    if (!fits || control != Control.of(kind))
      throw new InputException(
          "--policy",
          origin + " has settings that this policy lacks; leave --policy out to apply them all");
  }
}
