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
          "Refuse parameters that are not of this policy: paper, workload, conwip or arrival.")
  @Nullable PolicyKind kind;

  void check(String origin, Policy policy) {
    boolean workload =
        !policy.workloadLimits().isEmpty()
            || policy.products().stream()
                .anyMatch(own -> own.releaseOffset() != 0 || own.dispatchOffset() != 0);
    boolean conwip = policy.shopCap() != Policy.NO_CAP;
    boolean fits =
        kind == null
            || switch (kind) {
              case WORKLOAD -> !conwip;
              case URGENCY -> policy.urgency() != null;
              case LUMS_COR -> policy.lumsCor() != null;
              case CONWIP -> !workload;
              case PAPER -> !workload && !conwip;
              case ARRIVAL ->
                  !workload
                      && !conwip
                      && policy.products().stream().allMatch(ProductSettings.ON_ARRIVAL::equals);
            };
    if (!fits)
      throw new InputException(
          "--policy",
          origin + " has settings that this policy lacks; leave --policy out to apply them all");
  }
}
