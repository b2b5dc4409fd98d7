package org.psishop.scenarios.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.psishop.tables.internal.input.Diagnostics;

/**
 * Holds back the notes and warnings that come up while files are read, and passes them to the user
 * at the end, warnings first.
 */
public final class MessageBuffer {
  private final Consumer<String> user;
  private final Set<String> warnings = new LinkedHashSet<>();

  public MessageBuffer(Consumer<String> user) {
    this.user = user;
  }

  /**
   * Runs a step that reads files. Its messages are passed on even if it fails, because they may
   * explain why.
   */
  public <T> T collectFrom(Function<Diagnostics, T> reading) {
    List<String> said = new ArrayList<>();
    Diagnostics diagnostics = new Diagnostics(said::add);
    try {
      return InputErrors.converting(() -> reading.apply(diagnostics));
    } finally {
      diagnostics.flushRowMessages();
      said.sort(Comparator.comparing(text -> !text.startsWith(Diagnostics.WARNING)));
      said.forEach(this::pass);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void pass(String text) {
    if (text.startsWith(Diagnostics.WARNING))
      warnings.add(text.substring(Diagnostics.WARNING.length()));
    user.accept(text);
  }
}
