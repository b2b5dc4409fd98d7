package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.optimizer.methods.Methods;
import org.psishop.scenario.InputException;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenario.Scenario;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.Tuner;
import org.psishop.tuning.internal.evaluation.Sampling;
import org.psishop.tuning.internal.search.SearchPlan;

/**
 * Holds the options that a planner chose for a tuning on the page. Each field that is left out
 * takes the command line's default.
 */
record JobRequest(
    @Nullable String scenario,
    @Nullable String policy,
    @Nullable String effort,
    @Nullable Long budget,
    @Nullable Double onTime,
    @Nullable Long seed,
    boolean longRun,
    boolean onTimeAsToday) {
  private static final Map<String, Double> EFFORTS =
      new TreeMap<>(Map.of("quick", 0.1, "normal", 1.0, "thorough", 5.0));
  private static final List<String> FIELDS =
      List.of(
          "scenario",
          "policy",
          "effort",
          "budget",
          "on_time",
          "seed",
          "long_run",
          "on_time_as_today");

  static JobRequest parse(byte[] body) {
    String text = new String(body, UTF_8);
    try {
      JsonNode given = Json.parse(text);
      if (!given.isObject()) throw new InputException("request", "must be a JSON object");
      given
          .fieldNames()
          .forEachRemaining(
              field -> {
                if (!FIELDS.contains(field))
                  throw new InputException(
                      "request",
                      "unknown field " + Names.quoted(field) + Names.hint(field, FIELDS));
              });
      return Json.parse(text, JobRequest.class);
    } catch (JsonProcessingException e) {
      throw new InputException("request", "is not valid: " + Names.quoted(e.getOriginalMessage()));
    }
  }

  Scenario withTarget(Scenario given) {
    if (onTime != null && !(0 <= onTime && onTime <= 1))
      throw new InputException("on_time", "must be from 0 to 1");
    if (onTime != null && onTimeAsToday)
      throw new InputException("on_time", "give a target or on_time_as_today, not both");
    return onTime == null ? given : given.withOnTimeTarget(onTime);
  }

  /** With its budget settled, so that a command line can repeat it. */
  SearchPlan plan(Scenario tuned, Sampling sampling) {
    List<String> kinds = Stream.of(PolicyKind.values()).map(PolicyKind::label).toList();
    String kind = requireNonNullElse(policy, PolicyKind.PAPER.label());
    if (!kinds.contains(kind))
      throw new InputException(
          "policy", Names.quoted(kind) + " is unknown" + Names.hint(kind, kinds));
    Double share = EFFORTS.get(requireNonNullElse(effort, "normal"));
    if (share == null)
      throw new InputException("effort", "must be one of " + Names.list(EFFORTS.keySet()));
    SearchPlan plan =
        new SearchPlan(
            Methods.psi(),
            PolicyKind.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_')),
            null,
            budget,
            null,
            longRun,
            0,
            onTimeAsToday);
    return budget != null
        ? plan
        : plan.withBudget(
            Math.round(share * (double) plan.budgetFor(Tuner.evaluatorFor(tuned, plan, sampling))));
  }

  List<String> arguments(Upload upload, SearchPlan plan, Sampling sampling) {
    List<String> arguments = new ArrayList<>(List.of("tune"));
    arguments.addAll(upload.arguments());
    arguments.addAll(
        List.of(
            "--policy",
            plan.kind().label(),
            "--budget",
            String.valueOf(plan.budget()),
            "--seed",
            String.valueOf(sampling.seed())));
    if (onTime != null) arguments.addAll(List.of("--on-time", Formats.plain(onTime)));
    if (onTimeAsToday) arguments.addAll(List.of("--on-time", "today"));
    if (longRun) arguments.add("--long-run");
    return arguments;
  }
}
