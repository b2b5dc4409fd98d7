package org.psishop.tables.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All sheets of a file, with each row's cells joined by bars, and what the user was told. */
record Reading(Map<String, List<String>> sheets, List<String> told) {
  static Reading of(Source source) {
    Reading reading = new Reading(new LinkedHashMap<>(), new ArrayList<>());
    source
        .sheets(Set.of("product", "qty")::contains, new Diagnostics(reading.told::add))
        .forEach(
            (name, sheet) ->
                reading.sheets.put(
                    name,
                    sheet.get().lines().stream()
                        .map(line -> String.join("|", line.cells()))
                        .toList()));
    return reading;
  }

  static Reading of(String name, byte[] bytes) {
    return of(new Source(name, bytes));
  }

  /** The rows of the first sheet. */
  List<String> rows() {
    return sheets.values().iterator().next();
  }
}
