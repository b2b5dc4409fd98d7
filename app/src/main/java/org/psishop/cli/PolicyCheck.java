package org.psishop.cli;

import org.jspecify.annotations.Nullable;
import org.psishop.policy.Policy;
import org.psishop.policy.ProductSettings;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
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
    boolean workload =
        !policy.workloadLimits().isEmpty()
            || policy.products().stream()
                .anyMatch(own -> own.releaseOffset() != 0 || own.dispatchOffset() != 0);
    boolean conwip = policy.shopCap() != Policy.NO_CAP;
    boolean shopWide = policy.urgency() != null || policy.lumsCor() != null;
    if ((kind == PolicyKind.URGENCY || kind == PolicyKind.LUMS_COR) && !shopWide)
      throw new InputException(
          "--policy",
          origin
              + " has no settings of "
              + kind.label()
              + "; tune with --policy "
              + kind.label()
              + " to get them");
    boolean fits =
        kind == null
            || switch (kind) {
              case WORKLOAD -> !conwip && !shopWide;
              case URGENCY -> policy.urgency() != null;
              case LUMS_COR -> policy.lumsCor() != null;
              case CONWIP -> !workload && !shopWide;
              case PAPER -> !workload && !conwip && !shopWide;
              case ARRIVAL ->
                  !workload
                      && !conwip
                      && !shopWide
                      && policy.products().stream().allMatch(ProductSettings.ON_ARRIVAL::equals);
            };
    if (!fits)
      throw new InputException(
          "--policy",
          origin + " has settings that this policy lacks; leave --policy out to apply them all");
  }
}
