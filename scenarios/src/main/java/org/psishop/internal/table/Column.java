package org.psishop.internal.table;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Every column that a table can have: what it holds, and what ERP systems call it. */
public enum Column {
  PRODUCT(
      Kind.TEXT,
      "item, item no, item number, item code, part, part no, part number, material, material no,"
          + " material number, sku, article, product name, product id, product code, artikel,"
          + " artikelnummer"),
  ROUTE(Kind.ROUTE, "routing"),
  HOLDING_COST(Kind.MONEY, "inventory cost, carrying cost"),
  BACKLOG_COST(Kind.MONEY, "backorder cost, tardiness cost, late cost"),
  DEMAND(Kind.RATE, "demand rate, order rate, arrival rate"),
  DUE_MIN(Kind.DURATION, ""),
  DUE_MAX(Kind.DURATION, ""),
  QUANTITY(Kind.COUNT, "qty, order qty, order quantity, lot size, menge"),
  WIP_CAP(Kind.COUNT, ""),
  RELEASE_LEAD(Kind.DURATION, ""),
  RELEASE_OFFSET(Kind.DURATION, ""),
  DISPATCH_OFFSET(Kind.DURATION, ""),
  WORKLOAD_LIMIT(Kind.DURATION, ""),
  SHOP_CAP(Kind.COUNT, ""),
  DISPATCH(Kind.TEXT, ""),
  WIP_CAP_MIN(Kind.COUNT, ""),
  WIP_CAP_MAX(Kind.COUNT, ""),
  RELEASE_LEAD_MIN(Kind.DURATION, ""),
  RELEASE_LEAD_MAX(Kind.DURATION, ""),
  ON_TIME_TARGET(Kind.SHARE, "service level"),
  STEP(
      Kind.COUNT,
      "operation no, operation number, operation, op no, op, seq, seq no, sequence, step no,"
          + " current step, current operation, vorgang"),
  MACHINE(
      Kind.TEXT,
      "work center, work centre, resource, workstation, machine name, machine id, arbeitsplatz"),
  TIME(Kind.DURATION, "run time, processing time, cycle time, unit time"),
  SETUP(Kind.DURATION, "setup time, changeover, changeover time, rüstzeit"),
  COUNT(Kind.COUNT, "machines, machine count, number of machines, no of machines"),
  HOURS(Kind.TEXT, "working hours, shift, shifts"),
  MTBF(Kind.DURATION, ""),
  MTTR(Kind.DURATION, ""),
  TIME_CV(Kind.SHARE, "cv"),
  ORDER(
      Kind.TEXT,
      "order no, order number, order id, work order, work order no, work order number, production"
          + " order, job, auftrag"),
  ARRIVAL(Kind.DURATION, "order date, arrival date, arrival time, created, auftragsdatum"),
  DUE(Kind.DURATION, "due date, due time, required date, liefertermin"),
  RELEASED(Kind.TEXT, "release date, released on, released at"),
  STARTED(Kind.TEXT, "step started, operation start"),
  SETTING(Kind.TEXT, "name, key, parameter"),
  VALUE(Kind.DURATION, "");

  /** Decides which signs and units a number may carry. */
  enum Kind {
    TEXT,
    ROUTE,
    COUNT,
    SHARE,
    DURATION,
    /** Per time unit. */
    RATE,
    /** Per time unit. */
    MONEY
  }

  final Kind kind;
  private final String aliases;

  Column(Kind kind, String aliases) {
    this.kind = kind;
    this.aliases = aliases;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its own name first. */
  List<String> headers() {
    return Stream.concat(
            Stream.of(label()), Stream.of(aliases.split(", ")).filter(alias -> !alias.isEmpty()))
        .toList();
  }

  static boolean isAnyHeader(String text) {
    return text.length() < 100 && Known.KEYS.contains(Heading.of(text).key());
  }

  private static final class Known {
    static final Set<String> KEYS =
        Stream.of(values())
            .flatMap(column -> column.headers().stream())
            .map(Names::key)
            .collect(toSet());
  }
}
