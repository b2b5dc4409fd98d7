package org.psishop.planning.internal.log;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.tables.internal.columns.Row;

/** Tells from a row's type or operation whether the whole report is a setup. */
final class SetupWords {
  private static final String SECTION = "setup";
  private static final Pattern FIRST_WORDS = Pattern.compile("(\\p{L}{2,})([ _-]\\p{L}+)?");

  private final Map<String, Boolean> types = new HashMap<>();
  private final Map<String, Boolean> operations = new HashMap<>();

  boolean isSetup(Row row) {
    return types.computeIfAbsent(
            row.text(LogColumn.TYPE), type -> type.equalsIgnoreCase("s") || beginsWithSetup(type))
        || operations.computeIfAbsent(row.text(LogColumn.OPERATION), SetupWords::beginsWithSetup);
  }

  private static boolean beginsWithSetup(String text) {
    Matcher words = FIRST_WORDS.matcher(text);
    return words.lookingAt()
        && (LogSchemas.WORDS.has(SECTION, words.group(1))
            || LogSchemas.WORDS.has(SECTION, words.group()));
  }
}
