package org.psishop.app.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.psishop.planning.LearnedShop;
import org.psishop.planning.internal.LearnedLog;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.tuning.internal.Internals;

/**
 * Rewords the library's messages for people at a command line. The library speaks of options and
 * settings, and only the app knows the flags that give them.
 */
public final class CommandLineAdvice {
  private static final Pattern OPTION = Pattern.compile("\\boption '([a-z][a-z-]+)'");

  /** How a message that asks for a setting ends, and the flag that would give it. */
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "'date_order' the value dmy or mdy", "date_order=dmy",
          "'decimal' the value point or comma", "decimal=comma",
          "'time_unit' the value minute, hour or day", "time_unit=hour",
          "the setting 'encoding'", "encoding=NAME");

  private CommandLineAdvice() {}

  public static String of(String message) {
    String flagged = OPTION.matcher(message).replaceAll("--$1");
    return EXAMPLES.entrySet().stream()
        .filter(example -> flagged.endsWith(example.getKey()))
        .map(example -> flagged + " (--set " + example.getValue() + ")")
        .findFirst()
        .orElse(flagged);
  }

  public static List<String> of(List<String> messages) {
    return messages.stream().map(CommandLineAdvice::of).toList();
  }

  public static InputException of(InputException refusal) {
    return new InputException(
        refusal.errors().stream()
            .map(
                error ->
                    new InputError(
                        of(error.file()), error.row(), error.column(), of(error.message())))
            .toList());
  }

  public static LearnedLog of(LearnedShop shop) {
    LearnedLog log = Internals.behind(shop, LearnedLog.class);
    return new LearnedLog(log.learned(), of(log.inputWarnings()));
  }

  /** The words of a command line that give these mappings and settings. */
  public static List<String> readingOptions(
      List<Map.Entry<String, String>> columns, List<Map.Entry<String, String>> settings) {
    List<String> arguments = new ArrayList<>();
    columns.forEach(
        entry -> arguments.addAll(List.of("--column", entry.getKey() + "=" + entry.getValue())));
    settings.forEach(
        entry -> arguments.addAll(List.of("--set", entry.getKey() + "=" + entry.getValue())));
    return arguments;
  }

  /** What a reader warned of, to be kept in a result. */
  public static List<String> warningsOf(ScenarioReader reader) {
    return of(reader.warnings());
  }
}
