package org.psishop.scenarios.internal;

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
final class MachineNames {
  private static final Pattern NUMBERED = Pattern.compile("\\D{0,3}\\d{1,9}");

  private final KnownNames listed;
  private final Map<String, String> firstSpellings = new HashMap<>();

  MachineNames(Optional<Table> table, Dialect dialect) {
    listed =
        new KnownNames(table.map(own -> own.texts(ShopColumn.MACHINE).toList()).orElse(List.of()));
    for (Row row : table.map(own -> own.rows(dialect)).orElse(List.of())) {
      if (row.has(ShopColumn.MACHINE))
        listed.addOtherName(row.text(ShopColumn.DESCRIPTION), row.text(ShopColumn.MACHINE));
    }
  }

  /** As the machines table spells it, or else as the first route does. */
  String spelling(String written, Row row, Column column) {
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
  static List<String> unlisted(Routes routes, Set<String> listed, Set<String> used) {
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
