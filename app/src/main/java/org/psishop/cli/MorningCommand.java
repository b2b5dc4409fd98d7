package org.psishop.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.app.internal.view.NameValue;
import org.psishop.planning.internal.plan.Morning;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads today's floor for the commands that simulate from there. */
abstract class MorningCommand extends BaseCommand {
  @Mixin OpenOrderOptions open;

  @Option(
      names = "--demand",
      order = 30,
      paramLabel = "FACTOR",
      description = "Scale the orders to come, such as 1.1 or 85%%. With 0 there are none.")
  Converters.Share demand = new Converters.Share(1);

  @Option(
      names = "--set-up",
      order = 31,
      paramLabel = "MACHINE=FAMILY",
      description = "The family that a machine ran last, where it has changeovers.")
  List<NameValue> setUp = new ArrayList<>();

  @Mixin WhatIfOptions whatIf;
  @Mixin InputOptions input;
  @Mixin RunOptions run;

  Morning morning(ScenarioFiles files) {
    ScenarioReader reader = input.reader(this::note);
    Morning morning = Morning.read(reader, files, open.orders(), open.now, demand.value());
    if (open.params != null)
      morning =
          morning.withParameters(
              reader,
              open.parameters(reader, files),
              open.isUrgency() ? "untuned urgency" : open.params.toString());
    open.check(morning.policy());
    Map<String, String> families = new LinkedHashMap<>();
    setUp.forEach(own -> families.put(own.name(), own.value()));
    return morning.withSetUp(families).worded(CommandLineAdvice::of);
  }
}
