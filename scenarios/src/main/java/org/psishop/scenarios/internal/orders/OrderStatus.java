package org.psishop.scenarios.internal.orders;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.psishop.scenarios.internal.source.ShopVocabulary;
import org.psishop.tables.internal.columns.Vocabulary;

/**
 * Says how far an order has progressed. If it has several statuses, the first one here counts, so
 * an order that was delivered and later flagged for deletion is not a cancelled one.
 */
public enum OrderStatus {
  DELIVERED,
  FINISHED,
  CANCELLED,
  CLOSED,
  HELD,
  RELEASED,
  WAITING,
  /** Neither cancelled nor finished, and silent on release. A blank status is this too. */
  OPEN,
  UNKNOWN;

  public static OrderStatus of(String text) {
    return of(text, ShopVocabulary.WORDS);
  }

  public static OrderStatus of(String text, Vocabulary words) {
    if (text.isEmpty()) return OPEN;
    // SAP lists all that apply as short codes: "REL PRT PCNF".
    Stream<String> codes =
        text.matches("(?:\\p{Lu}{3,4}[ *]++)*+\\p{Lu}{3,4}") && !text.matches("(NOT|NON) .*")
            ? Stream.of(text.split("[ *]+"))
            : Stream.of(text.replaceFirst("^\\d+[ :.-]+", ""));
    if (words.has("status unclosed", text)) return FINISHED;
    return named(text, words)
        .or(() -> codes.flatMap(code -> named(code, words).stream()).min(Comparator.naturalOrder()))
        .orElse(UNKNOWN);
  }

  public boolean hasLeft() {
    return this == DELIVERED || this == CLOSED;
  }

  private static Optional<OrderStatus> named(String word, Vocabulary words) {
    return Stream.of(values())
        .filter(status -> words.has("status " + status.name().toLowerCase(Locale.ROOT), word))
        .findFirst();
  }
}
