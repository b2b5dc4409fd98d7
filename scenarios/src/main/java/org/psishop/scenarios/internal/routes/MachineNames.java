package org.psishop.scenarios.internal.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.space.ShopLimits;

/**
 * Resolves the machine names on routes, so that a second spelling of a name does not add a machine
 * to the shop.
 */
public final class MachineNames {
  private static final Pattern NUMBERED = Pattern.compile("\\D{0,3}\\d{1,9}");

  private final KnownNames listed = new KnownNames(List.of());
  public final Set<String> known = new LinkedHashSet<>();
  private final Set<String> otherNames = new HashSet<>();
  private final Map<String, Set<String>> byType = new HashMap<>();
  private final Map<String, String> firstSpellings = new HashMap<>();

  /** A later table's name for a work centre yields to an earlier one's. */
  public MachineNames(List<Table> tables) {
    for (Table table : tables) {
      // An import adds a row for a renamed work centre, which the planner can then join to the old
      // one.
      if (table.has(ShopColumn.ASSUMED))
        table.rows(Dialect.PLAIN).stream()
            .filter(row -> !otherNames.contains(row.text(ShopColumn.MACHINE)))
            .forEach(
                row ->
                    otherNamesIn(row)
                        .filter(name -> !name.equals(row.text(ShopColumn.MACHINE)))
                        .forEach(otherNames::add));
      List<String> names =
          table
              .texts(ShopColumn.MACHINE)
              .filter(name -> listed.find(name).isEmpty() && !isOtherName(name))
              .toList();
      names.forEach(listed::add);
      table.rows(Dialect.PLAIN).stream()
          .filter(row -> row.has(ShopColumn.MACHINE) && !isOtherName(row.text(ShopColumn.MACHINE)))
          .forEach(this::addOtherNames);
    }
  }

  /** Whether another row's description claims this name, so that its own row does not count. */
  public boolean isOtherName(String name) {
    return otherNames.contains(name);
  }

  private static Stream<String> otherNamesIn(Row row) {
    return Stream.of(row.text(ShopColumn.DESCRIPTION).split(" *[;|] *"))
        .filter(name -> !name.isEmpty());
  }

  private void addOtherNames(Row row) {
    String name = listed.find(row.text(ShopColumn.MACHINE)).orElseThrow();
    // A description may hold several other names, such as those from before a renaming.
    listed.addOtherName(row.text(ShopColumn.DESCRIPTION), name);
    otherNamesIn(row).forEach(other -> listed.addOtherName(other, name));
    if (row.has(ShopColumn.MACHINE_TYPE))
      byType
          .computeIfAbsent(row.text(ShopColumn.MACHINE_TYPE), type -> new LinkedHashSet<>())
          .add(name);
  }

  /**
   * Takes the names that the shop has so far as all that it knows, before an order list brings
   * more.
   */
  public void settle() {
    known.addAll(listed.all());
    known.addAll(firstSpellings.values());
  }

  public boolean knows(String name) {
    return known.contains(name) || byType.containsKey(name);
  }

  /** The work centres of a type, or none if the name is no type or is also a work centre's. */
  Set<String> ofType(String name) {
    return listed.all().contains(name) ? Set.of() : byType.getOrDefault(name, Set.of());
  }

  /** As the machines table spells it, or else as the first route does. */
  public String spelling(String written, Row row, Column column) {
    String key = written.toLowerCase(Locale.ROOT).replace(" ", "");
    String name =
        listed.find(written).orElseGet(() -> firstSpellings.computeIfAbsent(key, own -> written));
    if (column != ShopColumn.PRODUCT) row.noteSpelling(ShopColumn.MACHINE, written, name);
    return name;
  }

  /**
   * The machines that only routes name. One that is likely a misspelling of a listed one is an
   * error.
   */
  public static List<String> unlisted(Routes routes, Set<String> listed, Set<String> used) {
    Set<String> names = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    Row first = null;
    for (Routes.Step step : routes.onMachines().toList()) {
      String name = step.operation().machine();
      if (listed.contains(name) || !seen.add(name)) continue;
      if (listed.size() + seen.size() - 1 >= ShopLimits.WORK_CENTRES)
        throw new TableException(
            step.row().file(), Wording.pastLimit(ShopLimits.WORK_CENTRES, "work centres"));
      Optional<String> meant =
          Names.closest(name, listed)
              .filter(other -> isMisspelling(name, other, used.contains(other)));
      if (meant.isPresent()) {
        step.row()
            .error(
                step.column(),
                "unknown machine "
                    + Names.quoted(name)
                    + "; did you mean "
                    + Names.quoted(meant.get())
                    + "? If not, list both in the machines table");
      } else {
        names.add(name);
        if (first == null) first = step.row();
      }
    }
    if (first != null && !listed.isEmpty())
      first.note(
          Names.list(names.stream().map(Names::quoted).toList())
              + (names.size() == 1
                  ? " is not in the machines table, so it is"
                  : " are not in the machines table, so each is")
              + " one machine that never stops");
    List<String> sorted = new ArrayList<>(names);
    if (sorted.stream().allMatch(name -> NUMBERED.matcher(name).matches()))
      sorted.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    return sorted;
  }

  /** M5 beside M4, Press B beside Press A, and Drill beside a Mill in use are other machines. */
  private static boolean isMisspelling(String name, String other, boolean otherIsUsed) {
    if (!digits(name).equals(digits(other))) return false;
    if (!otherIsUsed || Names.key(name).equals(Names.key(other))) return true;
    boolean lettered = name.matches(".*[ _-]\\p{L}{1,2}") || other.matches(".*[ _-]\\p{L}{1,2}");
    boolean startsAlike = name.regionMatches(true, 0, other, 0, 1);
    return startsAlike && !lettered;
  }

  private static String digits(String name) {
    return name.replaceAll("\\D", "").replaceFirst("^0+", "");
  }
}
