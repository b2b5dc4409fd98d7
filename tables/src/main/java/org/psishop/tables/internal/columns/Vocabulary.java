package org.psishop.tables.internal.columns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.text.internal.Names;

/**
 * Holds the words that exports use, by section. The top of general-words.txt explains the notation.
 *
 * <p>From the vocabulary of a {@link Schema}, this module reads the sections [header COLUMN],
 * [header COLUMN in TABLE], [child table], [hint TOPIC], [unit header COLUMN] and [unit code
 * HEADER]. A caller may keep further sections there for its own use.
 */
public final class Vocabulary {
  /**
   * Holds one name in a section, with its annotations.
   *
   * @param value what follows "=", or empty
   * @param possibleValue what follows "~", or empty
   * @param beside the key of the header that must also be there, or empty
   * @param alike whether it ranks equally with the other names that are marked "alike:"
   * @param standIn whether it only approximates the column, so that using it deserves a warning
   * @param certain whether a recognised system vouches for it, and for its unit
   */
  public record Term(
      String name,
      String key,
      String value,
      String possibleValue,
      String beside,
      boolean alike,
      boolean standIn,
      boolean certain) {
    static Term of(String name) {
      return new Term(name, Names.key(name), "", "", "", true, false, false);
    }
  }

  private static final String ALIKE = "alike:";
  private static final Pattern TERM =
      Pattern.compile("(.+?)(?: & (.+?))?(?: = (.+?))?(?: ~ (.+?))?( \\?)?");

  /** The words that mean the same in any table: units, and the labels of total rows. */
  static final Vocabulary GENERAL = load(Vocabulary.class, "/org/psishop/tables/general-words.txt");

  private final Map<String, List<Term>> sections = new HashMap<>();
  private final Map<String, Map<String, Term>> byKey = new HashMap<>();

  private final @Nullable Vocabulary general;

  private Vocabulary(String text, @Nullable Vocabulary general) {
    this.general = general;
    String section = "";
    for (String line : text.lines().toList()) {
      if (line.startsWith("[")) section = line.substring(1, line.length() - 1);
      else if (!line.isBlank() && !line.startsWith("#")) add(section, line);
    }
  }

  /** Reads a file that ships in the same jar as {@code owner}. */
  public static Vocabulary load(Class<?> owner, String resource) {
    return load(owner, resource, null);
  }

  /**
   * Reads one system's words, which take precedence over these. A header or a status that it lists
   * loses its general meaning.
   */
  public Vocabulary withSystem(Class<?> owner, String resource) {
    return load(owner, resource, this);
  }

  private static Vocabulary load(Class<?> owner, String resource, @Nullable Vocabulary general) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(resource), resource)) {
      return new Vocabulary(new String(in.readAllBytes(), UTF_8), general);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a test of whether a text is a header of any of these columns. */
  public Predicate<String> headerTest(List<Column> columns) {
    Set<String> keys =
        columns.stream()
            .flatMap(column -> headers(column, "").stream())
            .map(Term::key)
            .collect(toSet());
    return text ->
        text.length() < 100
            && ParsedHeader.candidatesFor(text, this).stream()
                .map(ParsedHeader::key)
                .anyMatch(keys::contains);
  }

  /** In order of preference. Empty if there is no such section. */
  public List<Term> terms(String section) {
    return general == null
        ? own(section)
        : Stream.concat(own(section).stream(), general.terms(section).stream()).toList();
  }

  public Optional<Term> find(String section, String text) {
    String key = Names.key(text);
    Term own = byKey.getOrDefault(section, Map.of()).get(key);
    if (own != null || general == null) return Optional.ofNullable(own);
    String family = section.substring(0, section.indexOf(' ') + 1);
    return !family.isEmpty() && keysOf(other -> other.startsWith(family)).contains(key)
        ? Optional.empty()
        : general.find(section, text);
  }

  public boolean has(String section, String text) {
    return find(section, text).isPresent();
  }

  /** A column's headers in one kind of table, best first. Its own label leads. */
  List<Term> headers(Column column, String table) {
    List<Term> anywhere = own("header " + column.label());
    List<Term> inTable = own("header " + column.label() + " in " + table);
    if (general == null)
      return Stream.of(List.of(Term.of(column.label())), anywhere, inTable)
          .flatMap(List::stream)
          .toList();
    Set<String> claimed =
        keysOf(
            section ->
                section.startsWith("header ")
                    && (!section.contains(" in ") || section.endsWith(" in " + table)));
    List<Term> terms = new ArrayList<>(general.headers(column, table));
    terms.addAll(1, anywhere);
    terms.addAll(1, inTable);
    terms.removeIf(term -> !term.certain() && claimed.contains(term.key()));
    return terms;
  }

  private List<Term> own(String section) {
    return sections.getOrDefault(section, List.of());
  }

  private Set<String> keysOf(Predicate<String> isWanted) {
    return byKey.entrySet().stream()
        .filter(section -> isWanted.test(section.getKey()))
        .flatMap(section -> section.getValue().keySet().stream())
        .collect(toSet());
  }

  /** Only the usual headers count, because among the rare ones any word is close to some. */
  boolean isMisspelling(String text, Column column) {
    return Names.closest(
            text, headers(column, "").stream().filter(Term::alike).map(Term::name).toList())
        .isPresent();
  }

  private void add(String section, String line) {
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
              parts.group(5) != null,
              general != null);
      sections.computeIfAbsent(section, key -> new ArrayList<>()).add(term);
      byKey.computeIfAbsent(section, key -> new HashMap<>()).putIfAbsent(term.key(), term);
    }
  }
}
