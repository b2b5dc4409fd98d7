package org.psishop.tables.internal.columns;

import java.util.List;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.tables.internal.values.Numbers;

/** Recognises the labels of total rows, and reads numbers well enough to check a sum. */
public final class Totals {
  private static final int LONGEST = 100;

  private Totals() {}

  /** "Total", "Summe Saw", "Bracket Total", or the stars of an SAP list. */
  public static boolean isLabel(String text) {
    if (text.isEmpty() || text.length() > LONGEST) return false;
    if (text.matches("\\*+( .*)?") || Vocabulary.GENERAL.has("total", text)) return true;
    List<String> words = List.of(text.split("[ :]+"));
    return words.size() > 1
        && (Vocabulary.GENERAL.has("total", words.get(0))
            || Vocabulary.GENERAL.has("total", words.get(words.size() - 1)));
  }

  /** A number for checking a sum, with either decimal mark. NaN if the text is none. */
  public static double roughValue(String text) {
    try {
      return Numbers.parse(text, number -> '.').doubleValue();
    } catch (BadValue e) {
      return Double.NaN;
    }
  }
}
