package org.psishop.scenarios.internal;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says how far an order has progressed. If it has several statuses, the first one here counts, so
 * an order that was delivered and later flagged for deletion is not a cancelled one.
 */
enum OrderStatus {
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

  static OrderStatus of(String text) {
    if (text.isEmpty()) return OPEN;
    // SAP lists all that apply as short codes: "REL PRT PCNF".
    Stream<String> codes =
        text.matches("(?:\\p{Lu}{3,4}[ *]++)*+\\p{Lu}{3,4}") && !text.matches("(NOT|NON) .*")
            ? Stream.of(text.split("[ *]+"))
            : Stream.of(text.replaceFirst("^\\d+[ :.-]+", ""));
    return named(text)
        .or(() -> codes.flatMap(code -> named(code).stream()).min(Comparator.naturalOrder()))
        .orElse(UNKNOWN);
  }

  boolean hasLeft() {
    return this == DELIVERED || this == CLOSED;
  }

  private static Optional<OrderStatus> named(String word) {
    return Stream.of(values())
        .filter(
            status ->
                ShopVocabulary.WORDS.has("status " + status.name().toLowerCase(Locale.ROOT), word))
        .findFirst();
  }
}
