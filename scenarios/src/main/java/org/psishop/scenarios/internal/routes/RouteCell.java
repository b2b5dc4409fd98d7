package org.psishop.scenarios.internal.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Operation;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Names;

/** Reads a route that is written in one cell, such as "Saw:3 > Mill:6 or Lathe:8". */
final class RouteCell {
  /** A machine's name may hold a colon, and so may a time such as 1:30. */
  private static final Pattern OPERATION =
      Pattern.compile("(?s)([^:]+?|[^:]+:\\s*\\p{L}[^:]*?)\\s*:\\s*([^:]+(?::\\d\\d){0,2})");

  /**
   * An "or" only parts two alternatives after a time. Before one, it belongs to a machine's name.
   */
  private static final Pattern FIRST_OF_SEVERAL =
      Pattern.compile("(?is)(.+?:\\s*[\\d.,][^:]*?(?::\\d\\d){0,2})\\s+or\\s+(.*)");

  private static final int LONGEST_STEP = 1_000;

  private RouteCell() {}

  /** Empty after an error. */
  static List<Routes.Step> read(Row row) {
    String[] written = row.text(ShopColumn.ROUTE).split("-?>|→", -1);
    List<Routes.Step> route = new ArrayList<>();
    for (int i = 0; i < written.length; i++) {
      String text = written[i].strip();
      try {
        route.add(step(i + 1, text, row));
      } catch (BadValue e) {
        row.error(
            ShopColumn.ROUTE,
            "in "
                + Names.quoted(row.text(ShopColumn.ROUTE))
                + ", step "
                + Names.quoted(text)
                + " "
                + e.getMessage());
      }
    }
    return route.size() == written.length ? route : List.of();
  }

  private static Routes.Step step(int number, String text, Row row) throws BadValue {
    if (text.length() > LONGEST_STEP) throw notAnOperation();
    List<Routes.Step> choices = new ArrayList<>();
    String rest = text;
    for (Matcher several = FIRST_OF_SEVERAL.matcher(rest); several.matches(); several.reset(rest)) {
      choices.add(Routes.Step.of(number, operation(row, several.group(1)), row, ShopColumn.ROUTE));
      rest = several.group(2);
    }
    choices.add(Routes.Step.of(number, operation(row, rest), row, ShopColumn.ROUTE));
    checkChoices(choices.stream().map(Routes.Step::operation).toList());
    return choices.get(0).withAlternatives(choices.subList(1, choices.size()));
  }

  private static void checkChoices(List<Operation> choices) throws BadValue {
    if (choices.stream().map(own -> own.machine().toLowerCase(Locale.ROOT)).distinct().count()
        < choices.size())
      throw new BadValue("names a machine twice; an alternative needs another machine");
    if (choices.stream().map(own -> own.time() == 0).distinct().count() > 1)
      throw new BadValue("has an alternative that takes no time, so parts would skip the step");
  }

  private static void warnOfOddName(Row row, String machine) {
    if (machine.toLowerCase(Locale.ROOT).contains(" or "))
      row.warning(
          "or",
          () ->
              Names.quoted(machine)
                  + " is read as one machine; give each alternative its time, as in Mill:6 or"
                  + " Lathe:8");
    if (machine.equalsIgnoreCase("outside"))
      row.warning(
          "outside",
          () ->
              Names.quoted(machine)
                  + " is read as a machine that takes one order at a time; an outside step is a row"
                  + " of the routings table with a wait and no machine");
  }

  private static Operation operation(Row row, String text) throws BadValue {
    Matcher parts = OPERATION.matcher(text);
    if (!parts.matches()) throw notAnOperation();
    warnOfOddName(row, parts.group(1));
    try {
      return Operation.of(
          parts.group(1), row.parse(ShopColumn.ROUTE, parts.group(2), NumberRange.NOT_NEGATIVE));
    } catch (BadValue e) {
      throw new BadValue("has a time that " + e.getMessage());
    }
  }

  private static BadValue notAnOperation() {
    return new BadValue("is not machine:time; write a route like Saw:3 > Mill:6");
  }
}
