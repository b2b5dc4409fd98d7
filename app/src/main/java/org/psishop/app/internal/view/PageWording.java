package org.psishop.app.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.SavedOptions;

/**
 * Rewords messages for people at the web page, who have its fields in place of options and flags.
 */
public final class PageWording {
  /** By option, what the page calls it. */
  private static final Map<String, String> FIELDS =
      Map.ofEntries(
          Map.entry("by", "Wanted by"),
          Map.entry("column", "Columns"),
          Map.entry("confidence", "Confidence"),
          Map.entry("crews", "Crew"),
          Map.entry("demand", "Demand"),
          Map.entry("dispatch", "Machines take parts"),
          Map.entry("down", "Machine down"),
          Map.entry("hold", "Hold an order"),
          Map.entry("holdout", "Weeks held out"),
          Map.entry("horizon", "Horizon"),
          Map.entry("keep", "Locked settings"),
          Map.entry("long-run", "For the long run"),
          Map.entry("machines", "Number of machines"),
          Map.entry("now", "The time now"),
          Map.entry("on-time", "On-time target"),
          Map.entry("orders", "Orders"),
          Map.entry("policy", "Policy"),
          Map.entry("product", "Product"),
          Map.entry("quantity", "Quantity"),
          Map.entry("rush", "Rush an order"),
          Map.entry("set-up", "Set up for"),
          Map.entry("shift", "Extra shift"),
          Map.entry("skip-bad-rows", "Skip unusable rows"),
          Map.entry("until", "Learn until"));

  private static final Pattern OPTION =
      Pattern.compile(
          "\\boption '([a-z][a-z-]+)'|(?<![\\w'-])--("
              + String.join("|", FIELDS.keySet())
              + ")(?![\\w-])");
  private static final String COLUMN = "(?:option 'column'|--column)";

  /**
   * Advice that needs more than another name for its option. The earlier of two is applied first.
   */
  private static final List<Map.Entry<Pattern, String>> PHRASES =
      List.of(
          phrase(" \\(--set \\w+=\\w+\\)", ""),
          phrase("--on-time today", "“On time no worse than today”"),
          phrase("--policy (?=urgency)", ""),
          phrase(" To confirm that, add .*", " Check the choice above each column, and save."),
          phrase(
              "to read it, add " + COLUMN + " (?!\\w+=HEADER).*",
              "to read it, choose that above its column"),
          phrase(
              "the settings unit_value, what a piece is worth, and late_factor, how many times"
                  + " worse late is than early",
              "what a piece is worth, and how many times worse late is than early, under “Costs” in"
                  + " the Data view"),
          phrase("the setting hours,", "“Shop hours” in the Data view,"),
          phrase(
              "the setting source_time_unit(, as second, minute, hour or day)?",
              "“Times in the export”"),
          phrase("the setting time_zone", "“Time zone”"),
          phrase(
              "With --out, the settings of point 1 .*", "Use a point to plan with its settings."),
          phrase("with " + COLUMN + " NAME=HEADER", "under “Columns”"),
          phrase(
              "with " + COLUMN + " (\\w+)=HEADER or (\\w+)=HEADER", "as $1 or $2 under “Columns”"),
          phrase("with " + COLUMN + " (\\w+)=HEADER", "as $1 under “Columns”"),
          phrase("(?:add )?" + COLUMN + " (\\w+)=HEADER", "name it as $1 under “Columns”"));

  private PageWording() {}

  public static String of(String message) {
    String text = message;
    for (Map.Entry<Pattern, String> phrase : PHRASES)
      text = phrase.getKey().matcher(text).replaceAll(phrase.getValue());
    return OPTION
        .matcher(text)
        .replaceAll(
            option -> {
              String name = requireNonNullElse(option.group(1), option.group(2));
              return "“" + FIELDS.getOrDefault(name, name) + "”";
            });
  }

  public static List<String> of(List<String> messages) {
    return messages.stream().map(PageWording::of).toList();
  }

  public static InputException of(InputException refusal) {
    return new InputException(refusal.errors().stream().map(PageWording::of).toList());
  }

  /** A setting that a form gave is read as a table of one row, which the planner never saw. */
  private static InputError of(InputError error) {
    String file =
        error
            .file()
            .replaceFirst("^" + Pattern.quote(SavedOptions.FILE + ", setting "), "setting ");
    return file.matches("setting \\w+")
        ? new InputError(file, null, null, of(error.message()))
        : new InputError(of(file), error.row(), error.column(), of(error.message()));
  }

  private static Map.Entry<Pattern, String> phrase(String pattern, String replacement) {
    return Map.entry(Pattern.compile(pattern), replacement);
  }
}
