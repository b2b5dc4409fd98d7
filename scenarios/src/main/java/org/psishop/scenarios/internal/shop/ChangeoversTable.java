package org.psishop.scenarios.internal.shop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.psishop.scenarios.internal.source.OptionalNames;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Changeover;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.KnownNames;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.columns.Row;
import org.psishop.tables.internal.columns.Table;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.space.ShopLimits;

/** Reads the changeovers table into the work centres that it names. */
public final class ChangeoversTable {
  private ChangeoversTable() {}

  public static List<WorkCentre> addTo(
      List<WorkCentre> machines, Table table, Set<String> families, Dialect dialect) {
    table.refuseMoreThan(ShopLimits.CHANGEOVERS, "rows");
    table.warnOfIgnored(
        column ->
            !column.values().isEmpty() && !(table.has(ShopColumn.FROM) && table.has(ShopColumn.TO)),
        "a time may apply between any two families; name the columns of families from and to");
    KnownNames centres = new KnownNames(machines.stream().map(WorkCentre::name).toList());
    KnownNames known = new KnownNames(new TreeSet<>(families));
    Map<String, List<Changeover>> byCentre = new HashMap<>();
    Map<List<String>, Integer> seen = new HashMap<>();
    for (Row row : table.rows(dialect)) {
      Optional<String> centre = row.nameAmong(ShopColumn.MACHINE, centres);
      Optional<String> from = family(row, ShopColumn.FROM, known);
      Optional<String> to = family(row, ShopColumn.TO, known);
      double time = row.required(ShopColumn.TIME, NumberRange.NOT_NEGATIVE);
      if (centre.isEmpty() || from.isEmpty() || to.isEmpty()) continue;
      Integer earlier = seen.putIfAbsent(List.of(centre.get(), from.get(), to.get()), row.number());
      if (earlier != null)
        row.reject(
            ShopColumn.MACHINE,
            "has a changeover between these families in row "
                + earlier
                + " already; give each pair once");
      else
        byCentre
            .computeIfAbsent(centre.get(), key -> new ArrayList<>())
            .add(new Changeover(from.get(), to.get(), time));
    }
    return machines.stream()
        .map(centre -> centre.withChangeovers(byCentre.getOrDefault(centre.name(), List.of())))
        .toList();
  }

  /**
   * A blank or a star stands for any other. A family that no route has is likely misspelt, so it is
   * an error.
   */
  private static Optional<String> family(Row row, Column column, KnownNames known) {
    String written = row.text(column);
    Optional<String> name = written.isEmpty() ? Optional.of("") : known.find(written);
    if (name.isEmpty() && (written.equals("*") || OptionalNames.isBlank(written)))
      return Optional.of("");
    if (name.isPresent()) row.noteSpelling(ShopColumn.FAMILY, written, name.get());
    else
      row.error(column, "no routing has the family " + Names.quoted(written) + known.hint(written));
    return name;
  }
}
