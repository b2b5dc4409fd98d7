package org.psishop.tables.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psishop.text.internal.Names;

/**
 * Represents one way to split a header cell such as "Run Time (min)" into a name and a unit for the
 * cells below.
 *
 * @param unit empty if it has none
 */
record ParsedHeader(String key, String unit, Form form) {
  /** Says what was removed from the cell to leave the name, from the safest to the least safe. */
  enum Form {
    /** Nothing, or a plain unit. */
    PLAIN,
    /** A last word that may be a unit, as in "Setup Min", or may not, as in "Qty Min". */
    UNIT_WORD,
    /** The name of a child table, as in "Qty (Items)" or "Operations/Sequence". */
    CHILD,
    /** A bracket that is no unit, as in "Qty (scrapped)". */
    QUALIFIED
  }

  private static final int LONGEST = 100;
  private static final Pattern WITH_SUFFIX =
      Pattern.compile(
          "(.+?)\\s*(?:[(\\[]([^)\\]]*)[)\\]]|[ _,](?:in"
              + " )?(%|\\p{Sc}|eur|usd|minutes|mins|hours|hrs|h|days|seconds|sec)|[ _]?((?:per["
              + " _]|/)\\w+))");

  /** "Std" is left out, because it is "standard" as often as "Stunden". */
  private static final Pattern WITH_UNIT_WORD =
      Pattern.compile(
          "(.+?)[ _,]+(?:in"
              + " )?((?:mins?|minutes|minuten|hrs?|hours|h|stunden|secs?|sek|seconds|sekunden|pcs|pieces|stk)\\.?(?:"
              + " ?(?:/|per |pro |je ).+)?)");

  private static final Pattern WITH_PREFIX = Pattern.compile("([^/]+)/(.+)|([^_.]+)[_.-](.+)");
  private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  /** All ways to split a header cell, starting with the whole cell as the name. */
  static List<ParsedHeader> candidatesFor(String cell, Vocabulary vocabulary) {
    List<ParsedHeader> readings = new ArrayList<>();
    if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isLetter))
      return List.of(new ParsedHeader(Names.key(cell), "", Form.PLAIN));
    String text = cell.replaceAll("\\s+", " ").replace('（', '(').replace('）', ')');
    collect(text, "", Form.PLAIN, 3, vocabulary, readings);
    return readings;
  }

  /** In lower case, with "ProdQty" as two words. */
  static String spaced(String cell) {
    return CAMEL_CASE.matcher(cell).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  private static void collect(
      String text,
      String unit,
      Form form,
      int depth,
      Vocabulary vocabulary,
      List<ParsedHeader> all) {
    // A key drops punctuation, so "Rework (%)" would match by name and lose its unit.
    boolean inPercent = unit.isEmpty() && text.contains("%");
    all.add(new ParsedHeader(Names.key(text), inPercent ? "%" : unit, form));
    if (depth == 0) return;
    Matcher prefixed = WITH_PREFIX.matcher(text);
    if (prefixed.matches()) {
      int table = prefixed.group(1) != null ? 1 : 3;
      if (vocabulary.has("child table", prefixed.group(table)))
        collect(
            prefixed.group(table + 1), unit, atLeast(form, Form.CHILD), depth - 1, vocabulary, all);
    }
    Matcher suffixed = WITH_SUFFIX.matcher(text.toLowerCase(Locale.ROOT));
    if (suffixed.matches()) {
      String name = suffixed.group(1);
      String suffix = suffixOf(suffixed);
      if (vocabulary.has("child table", suffix))
        collect(name, unit, atLeast(form, Form.CHILD), depth - 1, vocabulary, all);
      else if (!Units.looksLikeUnit(suffix))
        collect(name, unit, Form.QUALIFIED, depth - 1, vocabulary, all);
      else if (unit.isEmpty()) collect(name, suffix, form, depth - 1, vocabulary, all);
    }
    Matcher worded = WITH_UNIT_WORD.matcher(spaced(text));
    if (unit.isEmpty() && worded.matches() && TimeScale.of(worded.group(2)).isPresent())
      collect(
          worded.group(1),
          worded.group(2),
          atLeast(form, Form.UNIT_WORD),
          depth - 1,
          vocabulary,
          all);
  }

  private static String suffixOf(Matcher suffixed) {
    return IntStream.rangeClosed(2, 4)
        .mapToObj(suffixed::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow()
        .strip()
        .replaceFirst("^in ", "");
  }

  private static Form atLeast(Form form, Form other) {
    return form.compareTo(other) > 0 ? form : other;
  }
}
