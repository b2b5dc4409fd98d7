package org.psishop.scenarios.internal.source;

import java.util.List;
import java.util.function.Predicate;
import org.psishop.tables.internal.columns.Vocabulary;

/** Loads vocabulary.txt, which lists the headers, table names and statuses that exports use. */
public final class ShopVocabulary {
  public static final Vocabulary WORDS =
      Vocabulary.load(ShopVocabulary.class, "/org/psishop/vocabulary.txt");

  /** Covers the columns of all tables, because a file is split before its table is known. */
  static final Predicate<String> IS_HEADER = WORDS.headerTest(List.of(ShopColumn.values()));

  /** The hint sections for columns whose whole numbers count nothing, such as IDs and steps. */
  public static final List<String> NOT_COUNTS = List.of("harmless", "operation");

  private ShopVocabulary() {}
}
