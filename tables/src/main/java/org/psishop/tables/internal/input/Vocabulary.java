package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.text.internal.Names;

/** Holds the words that exports use, by section. The file vocabulary.txt explains its notation. */
public final class Vocabulary {
  /**
   * One name in a section.
   *
   * @param value what follows "=", or empty
   * @param possibleValue what follows "~", or empty
   * @param beside the key of the header that must also be there, or empty
   * @param alike whether it ranks equally with the others that are
   * @param standIn whether taking it deserves a warning
   */
  public record Term(
      String name,
      String key,
      String value,
      String possibleValue,
      String beside,
      boolean alike,
      boolean standIn) {
    static Term of(String name) {
      return new Term(name, Names.key(name), "", "", "", true, false);
    }
  }

  private static final String ALIKE = "alike:";
  private static final Pattern TERM =
      Pattern.compile("(.+?)(?: & (.+?))?(?: = (.+?))?(?: ~ (.+?))?( \\?)?");
  private static final Map<String, List<Term>> SECTIONS = new HashMap<>();
  private static final Map<String, Map<String, Term>> BY_KEY = new HashMap<>();

  static {
    String section = "";
    for (String line : text().lines().toList()) {
      if (line.startsWith("[")) section = line.substring(1, line.length() - 1);
      else if (!line.isBlank() && !line.startsWith("#")) add(section, line);
    }
  }

  private Vocabulary() {}

  /** In order of preference. Empty if there is no such section. */
  public static List<Term> terms(String section) {
    return SECTIONS.getOrDefault(section, List.of());
  }

  public static Optional<Term> find(String section, String text) {
    return Optional.ofNullable(BY_KEY.getOrDefault(section, Map.of()).get(Names.key(text)));
  }

  public static boolean has(String section, String text) {
    return find(section, text).isPresent();
  }

  private static void add(String section, String line) {
    boolean alike = line.startsWith(ALIKE);
    for (String written : line.substring(alike ? ALIKE.length() : 0).split(",", -1)) {
      Matcher parts = TERM.matcher(written.strip());
      if (!parts.matches()) throw new IllegalStateException("a name is missing in: " + line);
      Term term =
          new Term(
              parts.group(1),
              Names.key(parts.group(1)),
              requireNonNullElse(parts.group(3), ""),
              requireNonNullElse(parts.group(4), ""),
              Names.key(requireNonNullElse(parts.group(2), "")),
              alike,
              parts.group(5) != null);
      SECTIONS.computeIfAbsent(section, key -> new ArrayList<>()).add(term);
      BY_KEY.computeIfAbsent(section, key -> new HashMap<>()).putIfAbsent(term.key(), term);
    }
  }

  private static String text() {
    try (InputStream in =
        requireNonNull(Vocabulary.class.getResourceAsStream("/org/psishop/vocabulary.txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
