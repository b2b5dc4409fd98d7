package org.psishop.tables.internal.columns;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.input.TableException;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.TimeBase;

/** Reads a made-up table of parts from text, and keeps what the user was told. */
final class Parts {
  enum Field implements Column {
    ITEM(Kind.TEXT),
    QUANTITY(Kind.COUNT),
    TIME(Kind.DURATION),
    SETUP(Kind.DURATION),
    SCRAP(Kind.SHARE),
    COST(Kind.MONEY);

    private final Kind kind;

    Field(Kind kind) {
      this.kind = kind;
    }

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public boolean isTimePerPiece() {
      return this == TIME;
    }
  }

  static final Vocabulary WORDS = Vocabulary.load(Parts.class, "words.txt");
  static final Schema SCHEMA =
      new Schema(
          "parts",
          WORDS,
          List.of(Field.ITEM),
          List.of(Field.QUANTITY, Field.TIME, Field.SETUP, Field.SCRAP, Field.COST));

  /** A day has eight working hours. */
  static final Dialect MINUTES =
      Dialect.PLAIN.withTimeBase(new TimeBase("minute", 60, 8 * 3600, 40 * 3600));

  final Table table;
  private final List<String> told = new ArrayList<>();
  private final Diagnostics diagnostics = new Diagnostics(told::add);

  /** A bar ends a row. */
  Parts(String rows, Schema schema, Map<Column, List<String>> mapping) {
    Source source = new Source("parts.csv", rows.replace('|', '\n').getBytes(UTF_8));
    Sheet sheet =
        source
            .sheets(schema.vocabulary().headerTest(schema.columns()), diagnostics)
            .get("parts")
            .get();
    table = new Table(sheet, schema, mapping, diagnostics);
  }

  static Parts of(String rows) {
    return new Parts(rows, SCHEMA, Map.of());
  }

  List<String> texts(Column column) {
    return table.rows(MINUTES).stream().map(row -> row.text(column)).toList();
  }

  List<Double> numbers(Column column) {
    return numbers(column, MINUTES);
  }

  /** Null for a cell that is blank or bad. */
  List<Double> numbers(Column column, Dialect dialect) {
    return table.rows(dialect).stream().map(row -> row.optional(column, NumberRange.ANY)).toList();
  }

  List<String> warnings() {
    diagnostics.flushRowMessages();
    return told.stream().filter(text -> text.startsWith(Diagnostics.WARNING)).toList();
  }

  List<String> notes() {
    diagnostics.flushRowMessages();
    return told.stream().filter(text -> !text.startsWith(Diagnostics.WARNING)).toList();
  }

  List<String> errors() {
    try {
      diagnostics.throwIfAny();
      return List.of();
    } catch (TableException e) {
      return e.errors().stream().map(TableError::toString).toList();
    }
  }
}
