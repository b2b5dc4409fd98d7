package org.psishop.planning.internal.log;

import java.util.Locale;
import org.psishop.tables.internal.columns.Column;

/** Names every column that a log can have. Their other headers are in log-words.txt. */
enum LogColumn implements Column {
  ORDER(Kind.TEXT),
  OPERATION(Kind.TEXT),
  WORK_CENTRE(Kind.TEXT),
  MACHINE(Kind.TEXT),
  START(Kind.MOMENT),
  START_DATE(Kind.MOMENT),
  START_TIME(Kind.MOMENT),
  END(Kind.MOMENT),
  END_DATE(Kind.MOMENT),
  END_TIME(Kind.MOMENT),
  DATE(Kind.MOMENT),
  TIMESTAMP(Kind.MOMENT),
  LIFECYCLE(Kind.TEXT),
  DURATION(Kind.DURATION),
  RUN(Kind.DURATION),
  SETUP(Kind.DURATION),
  TYPE(Kind.TEXT),
  CANCELLED(Kind.TEXT),
  REVERSAL(Kind.TEXT),
  PRODUCT(Kind.TEXT),
  QUANTITY(Kind.COUNT),
  ARRIVAL(Kind.MOMENT),
  DUE(Kind.MOMENT);

  private final Kind kind;

  LogColumn(Kind kind) {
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
}
