package org.psishop.scenarios.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.psishop.tables.internal.input.Diagnostics;

/** Passes on the notes of each reading when it ends, with its warnings first. */
final class Messages {
  private final Consumer<String> user;
  private final Set<String> warnings = new LinkedHashSet<>();

  Messages(Consumer<String> user) {
    this.user = user;
  }

  /** They are passed on even if the reading fails, because they may explain why. */
  <T> T during(Function<Diagnostics, T> reading) {
    List<String> said = new ArrayList<>();
    Diagnostics diagnostics = new Diagnostics(said::add);
    try {
      return InputErrors.converting(() -> reading.apply(diagnostics));
    } finally {
      diagnostics.sayRemarks();
      said.sort(Comparator.comparing(text -> !text.startsWith(Diagnostics.WARNING)));
      said.forEach(this::pass);
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void pass(String text) {
    if (text.startsWith(Diagnostics.WARNING))
      warnings.add(text.substring(Diagnostics.WARNING.length()));
    user.accept(text);
  }
}
