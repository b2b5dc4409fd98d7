package org.psishop.app.internal.store;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psishop.tables.internal.input.Source;

/**
 * Turns what users call their shops and files into names that are one plain entry of a folder on
 * any system.
 */
public final class SafeNames {
  private static final int LONGEST = 60;
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

  private SafeNames() {}

  public static String ofShop(String given) {
    return cleaned(given, "my-shop");
  }

  /** With an ending by which the command line takes it for a table. */
  public static String ofTable(Source file) {
    return cleaned(file.stem(), "table") + endingOf(file);
  }

  public static String endingOf(Source file) {
    String name = file.name();
    String ending = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
    if (ending.matches("\\.[a-z]+") && Source.isTableFileName("table" + ending)) return ending;
    return file.isWorkbook() ? ".xlsx" : ".csv";
  }

  /** The name, or else the first of name-2, name-3 and so on that is free. */
  static String free(String name, Predicate<String> isTaken) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? name : name + "-" + n)
        .filter(isTaken.negate())
        .findFirst()
        .orElseThrow();
  }

  /** Whether a path stays below its folder, and names nothing hidden. */
  public static boolean staysInside(String path) {
    return Stream.of(path.split("/", -1))
        .allMatch(part -> part.matches("[^.\\\\:\\p{Cntrl}][^\\\\:\\p{Cntrl}]*"));
  }

  private static String cleaned(String given, String fallback) {
    String name =
        given
            .replaceAll("[^\\p{L}\\p{M}\\p{N} ()_.-]", "_")
            .replaceFirst("^[ ._-]+", "")
            .codePoints()
            .limit(LONGEST)
            .mapToObj(Character::toString)
            .collect(Collectors.joining())
            .replaceFirst("[ .]+$", "");
    if (name.isEmpty()) return fallback;
    return DEVICE.matcher(name).matches() ? "_" + name : name;
  }
}
