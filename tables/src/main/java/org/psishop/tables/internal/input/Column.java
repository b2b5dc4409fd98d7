package org.psishop.tables.internal.input;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.psishop.tables.internal.input.Vocabulary.Term;
import org.psishop.text.internal.Names;

/** Names every column that a table can have. The {@link Vocabulary} has their other headers. */
public enum Column {
  PRODUCT(Kind.TEXT),
  DESCRIPTION(Kind.TEXT),
  ROUTE(Kind.ROUTE),
  ROUTING_NO(Kind.TEXT),
  HOLDING_COST(Kind.MONEY),
  BACKLOG_COST(Kind.MONEY),
  DEMAND(Kind.RATE),
  DUE_MIN(Kind.DURATION),
  DUE_MAX(Kind.DURATION),
  QUANTITY(Kind.COUNT),
  WIP_CAP(Kind.COUNT),
  RELEASE_LEAD(Kind.DURATION),
  RELEASE_OFFSET(Kind.DURATION),
  DISPATCH_OFFSET(Kind.DURATION),
  WORKLOAD_LIMIT(Kind.DURATION),
  SHOP_CAP(Kind.COUNT),
  DISPATCH(Kind.TEXT),
  WIP_CAP_MIN(Kind.COUNT),
  WIP_CAP_MAX(Kind.COUNT),
  RELEASE_LEAD_MIN(Kind.DURATION),
  RELEASE_LEAD_MAX(Kind.DURATION),
  ON_TIME_TARGET(Kind.SHARE),
  STEP(Kind.POSITION),
  OPERATION_NAME(Kind.TEXT),
  MACHINE(Kind.TEXT),
  TIME(Kind.DURATION),
  SETUP(Kind.DURATION),
  TEARDOWN(Kind.DURATION),
  FIXED_TIME(Kind.DURATION),
  BASE_QUANTITY(Kind.COUNT),
  COUNT(Kind.COUNT),
  HOURS(Kind.TEXT),
  MTBF(Kind.DURATION),
  MTTR(Kind.DURATION),
  TIME_CV(Kind.SHARE),
  ORDER(Kind.TEXT),
  ARRIVAL(Kind.MOMENT),
  DUE(Kind.MOMENT),
  RELEASED(Kind.TEXT),
  STARTED(Kind.TEXT),
  STATUS(Kind.TEXT),
  IS_CANCELLED(Kind.TEXT),
  IS_CLOSED(Kind.TEXT),
  IS_FINISHED(Kind.TEXT),
  SETTING(Kind.TEXT),
  VALUE(Kind.MOMENT);

  /** Decides which signs and units a number may carry. */
  enum Kind {
    TEXT,
    ROUTE,
    /** A place in a sequence. */
    POSITION,
    COUNT,
    SHARE,
    DURATION,
    /** A date, or a time since the start. */
    MOMENT,
    /** Per time unit. */
    RATE,
    /** Per time unit. */
    MONEY;

    boolean holdsTimes() {
      return this == DURATION || this == MOMENT || this == ROUTE;
    }

    /** Whether a report may add it up in a total row. */
    boolean isAmount() {
      return this != TEXT && this != ROUTE && this != POSITION && this != MOMENT;
    }
  }

  final Kind kind;

  Column(Kind kind) {
    this.kind = kind;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its headers in one kind of table, best first. Its own name leads. */
  List<Term> headers(String table) {
    return Stream.of(
            List.of(Term.of(label())),
            Vocabulary.terms("header " + label()),
            Vocabulary.terms("header " + label() + " in " + table))
        .flatMap(List::stream)
        .toList();
  }

  /** Only the usual headers count, because among the rare ones any word is close to some. */
  boolean isMisspeltAs(String text) {
    return Names.closest(text, headers("").stream().filter(Term::alike).map(Term::name).toList())
        .isPresent();
  }

  static boolean isAnyHeader(String text) {
    return text.length() < 100
        && Heading.readingsOf(text).stream().map(Heading::key).anyMatch(Known.KEYS::contains);
  }

  private static final class Known {
    static final Set<String> KEYS =
        Stream.of(values())
            .flatMap(column -> column.headers("").stream())
            .map(Term::key)
            .collect(toSet());
  }
}
