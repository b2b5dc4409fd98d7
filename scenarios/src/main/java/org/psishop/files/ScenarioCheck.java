package org.psishop.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.Overview;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Warning;
import org.psishop.tuning.internal.Internals;

/**
 * Shows each work centre's load and every problem of a scenario, as the command {@code check} does.
 *
 * <pre>{@code
 * ScenarioCheck check = Reading.plain().check("my-plant.xlsx");
 * System.out.println(check.loads() + " " + check.warnings());
 * }</pre>
 */
public final class ScenarioCheck {
  static {
    Internals.share(ScenarioCheck.class, check -> check.overview);
  }

  private final Overview overview;

  private ScenarioCheck(Overview overview) {
    this.overview = overview;
  }

  public static ScenarioCheck of(Scenario scenario) {
    return of(scenario, List.of());
  }

  /** With the warnings that came up when the scenario was read, which are then listed first. */
  public static ScenarioCheck of(Scenario scenario, List<String> inputWarnings) {
    return new ScenarioCheck(Overview.of(scenario, Warning.ofInput(inputWarnings)));
  }

  /** By work centre, the work asked of it as a share of the time in which it can work. */
  public Map<String, Double> loads() {
    Map<String, Double> loads = new LinkedHashMap<>();
    overview.machines().forEach(centre -> loads.put(centre.machine(), centre.load()));
    return Collections.unmodifiableMap(loads);
  }

  public List<String> warnings() {
    return overview.warnings().stream().map(Warning::message).toList();
  }

  /** Everything, as {@code psishop check --json} prints it. */
  public String toJson() {
    return Json.pretty(Json.document(overview));
  }
}
