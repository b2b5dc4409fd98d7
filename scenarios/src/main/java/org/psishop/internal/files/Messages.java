package org.psishop.internal.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.psishop.internal.table.Findings;

/** Passes on the notes of each reading when it ends, with its warnings first. */
final class Messages {
  private final Consumer<String> user;
  private final Set<String> warnings = new LinkedHashSet<>();

  Messages(Consumer<String> user) {
    this.user = user;
  }

  /** They are passed on even if the reading fails, because they may explain why. */
  <T> T during(Function<Findings, T> reading) {
    List<String> said = new ArrayList<>();
    Findings findings = new Findings(said::add);
    try {
      return reading.apply(findings);
    } finally {
      findings.sayRemarks();
      said.sort(Comparator.comparing(text -> !text.startsWith(Findings.WARNING)));
      said.forEach(this::pass);
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void pass(String text) {
    if (text.startsWith(Findings.WARNING)) warnings.add(text.substring(Findings.WARNING.length()));
    user.accept(text);
  }
}
