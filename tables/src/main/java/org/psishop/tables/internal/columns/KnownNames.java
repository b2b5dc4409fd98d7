package org.psishop.tables.internal.columns;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.text.internal.Names;

/**
 * Resolves a name that one table uses to refer to a row of another. It allows for lost leading
 * zeros, a different case, or a code before the name, but never chooses between two matches.
 */
public final class KnownNames {
  /** Odoo puts a bill of materials' own reference first, as in "V2: [SH-1] Shaft". */
  private static final Pattern CODE_AND_NAME = Pattern.compile("(?:[^\\[:]+: )?\\[([^]]+)] *(.+)");

  private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+?)(?:[.,]0)?");
  private static final int MOST_HINTS = 200;

  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, Set<String>> bySpelling = new HashMap<>();
  private final Map<String, Set<String>> byOtherName = new HashMap<>();
  private final Map<String, Optional<String>> found = new HashMap<>();
  private final Map<String, String> hints = new HashMap<>();

  public KnownNames(Collection<String> known) {
    known.forEach(this::add);
  }

  public void add(String name) {
    names.add(name);
    found.clear();
    bySpelling.computeIfAbsent(plain(name), key -> new HashSet<>()).add(name);
    Matcher parts = CODE_AND_NAME.matcher(name);
    if (!parts.matches()) return;
    addOtherName(parts.group(1), name);
    addOtherName(parts.group(2), name);
  }

  public Set<String> all() {
    return Collections.unmodifiableSet(names);
  }

  /** Lets a description stand for a name. */
  public void addOtherName(String other, String name) {
    if (!other.isEmpty())
      byOtherName.computeIfAbsent(plain(other), key -> new HashSet<>()).add(name);
  }

  public Optional<String> find(String written) {
    if (names.contains(written)) return Optional.of(written);
    return found.computeIfAbsent(written, this::search);
  }

  /**
   * The suggestion that follows an "unknown" error. Looking for a similar name is slow, so only the
   * first few errors get one.
   */
  public String hint(String written) {
    if (hints.size() >= MOST_HINTS) return hints.getOrDefault(written, "");
    return hints.computeIfAbsent(written, name -> Names.hint(name, names));
  }

  private Optional<String> search(String written) {
    Set<String> candidates = candidates(written);
    Matcher parts = CODE_AND_NAME.matcher(written);
    if (candidates.isEmpty() && parts.matches()) {
      candidates = candidates(parts.group(1));
      // An unknown code with a known description is another variant, so descriptions do not count.
      if (candidates.isEmpty())
        candidates = bySpelling.getOrDefault(plain(parts.group(2)), Set.of());
    }
    return candidates.size() == 1 ? candidates.stream().findFirst() : Optional.empty();
  }

  private Set<String> candidates(String written) {
    String key = plain(written);
    return bySpelling.getOrDefault(key, byOtherName.getOrDefault(key, Set.of()));
  }

  private static String plain(String name) {
    String text =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .replaceFirst("^'", "")
            .replaceAll("\\s+", " ")
            .toLowerCase(Locale.ROOT);
    Matcher number = WHOLE_NUMBER.matcher(text);
    return text.length() < 100 && number.matches() ? number.group(1) : text;
  }
}
