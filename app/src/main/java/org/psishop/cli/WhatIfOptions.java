package org.psishop.cli;

import java.util.ArrayList;
import java.util.List;
import org.psishop.planning.internal.changes.Change;
import org.psishop.planning.internal.changes.ChangeText;
import org.psishop.planning.internal.plan.Morning;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The what-ifs of a plan or a quote. */
final class WhatIfOptions {
  @Option(
      names = "--down",
      order = 20,
      paramLabel = "MACHINE=UNTIL",
      description = "What if a machine is down, such as Mill=Thursday or Mill=Tue..Thu.")
  List<String> down = new ArrayList<>();

  @Option(
      names = "--shift",
      order = 21,
      paramLabel = "[MACHINE=]HOURS",
      description = "What if there is an extra shift, such as 'Sat 06:00-14:00'.")
  List<String> shifts = new ArrayList<>();

  @Option(
      names = "--rush",
      order = 22,
      paramLabel = "ORDER",
      description = "What if an order goes in at once, and first at every machine.")
  List<String> rushed = new ArrayList<>();

  @Option(
      names = "--hold",
      order = 23,
      paramLabel = "ORDER[=UNTIL]",
      description = "What if an order stays where it is.")
  List<String> held = new ArrayList<>();

  @Mixin CountOptions counts;

  List<Change> read(Morning morning) {
    return new ChangeText(down, shifts, rushed, held, counts.change(1)).read(morning.open());
  }
}
