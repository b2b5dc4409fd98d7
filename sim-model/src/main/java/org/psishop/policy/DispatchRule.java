package org.psishop.policy;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * Chooses the part that an idle machine starts: lowest {@link #priority}, then lowest {@link
 * #tieBreak}, then due date, arrival and row in the order book. A rule holds no state.
 *
 * <p>To add one by name, list its class in {@code
 * META-INF/services/org.psishop.policy.DispatchRule}.
 */
public interface DispatchRule {
  /** The name that {@code --dispatch} takes. */
  String name();

  double priority(QueuedPart part);

  default double tieBreak(QueuedPart part) {
    return 0;
  }

  /** Earliest due date: the paper's rule. */
  static DispatchRule edd() {
    return BuiltInRules.EDD;
  }

  /** The built-in rules, then those on the class path. */
  static List<DispatchRule> all() {
    return Stream.concat(
            BuiltInRules.ALL.stream(),
            ServiceLoader.load(DispatchRule.class).stream().map(ServiceLoader.Provider::get))
        .toList();
  }

  /** The rule with this name, in any case. */
  static DispatchRule named(String name) {
    return all().stream()
        .filter(rule -> rule.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown dispatch rule '"
                        + name
                        + "'; choose from "
                        + all().stream().map(DispatchRule::name).collect(joining(", "))));
  }
}
