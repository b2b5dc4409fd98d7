package org.psishop.planning.internal.log;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.psishop.tables.internal.columns.Row;

/** Keeps one copy of each name in a column, in the spelling that came first. */
final class Spellings {
  private static final Pattern NO_NAME =
      Pattern.compile("(?i)-+|null|n/a|\\\\N|#(N/A|NV|REF!|VALUE!|NAME\\?)");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final LogColumn column;
  private final UnaryOperator<String> key;
  private final Map<String, String> byText = new HashMap<>();
  private final Map<String, String> byKey = new HashMap<>();

  /** Spellings with the same key are one name. */
  Spellings(LogColumn column, UnaryOperator<String> key) {
    this.column = column;
    this.key = key;
  }

  static String withoutCaseAndSpaces(String name) {
    return SPACES.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  static boolean isNoName(String text) {
    return text.isEmpty() || NO_NAME.matcher(text).matches();
  }

  /** Empty if the row has none. */
  String of(Row row) {
    return of(row, column);
  }

  String of(Row row, LogColumn from) {
    return byText.computeIfAbsent(
        row.text(from),
        text -> {
          if (isNoName(text)) return "";
          String name = byKey.computeIfAbsent(key.apply(text), unused -> text);
          row.noteSpelling(column, text, name);
          return name;
        });
  }
}
