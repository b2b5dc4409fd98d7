package org.psishop.scenarios.internal.source;

import java.util.Locale;
import org.psishop.tables.internal.columns.Column;

/**
 * Names every column that a shop's tables can have. {@link Schemas} says which table has which, and
 * vocabulary.txt lists their other headers. Messages about several columns follow the order here.
 */
public enum ShopColumn implements Column {
  PRODUCT(Kind.TEXT),
  DESCRIPTION(Kind.TEXT),
  ROUTE(Kind.TIMED_STEPS),
  ROUTING_NO(Kind.TEXT),
  HOLDING_COST(Kind.MONEY),
  BACKLOG_COST(Kind.MONEY),
  UNIT_VALUE(Kind.MONEY),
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
  PER_CYCLE(Kind.COUNT),
  ALTERNATIVE(Kind.TEXT),
  WAIT(Kind.DURATION),
  FAMILY(Kind.TEXT),
  REWORK(Kind.SHARE),
  COUNT(Kind.COUNT),
  HOURS(Kind.TEXT),
  MTBF(Kind.DURATION),
  MTTR(Kind.DURATION),
  TIME_CV(Kind.SHARE),
  TIME_DISTRIBUTION(Kind.TEXT),
  BATCH(Kind.COUNT),
  BATCH_MIN(Kind.COUNT),
  BATCH_WAIT(Kind.DURATION),
  CREW(Kind.TEXT),
  ATTENDED(Kind.TEXT),
  ATTENTION(Kind.SHARE),
  CLOSED(Kind.TEXT),
  PERSON(Kind.TEXT),
  MACHINES(Kind.TEXT),
  RESOURCE(Kind.TEXT),
  KIND(Kind.TEXT),
  NOTE(Kind.TEXT),
  EFFICIENCY(Kind.SHARE),
  OUTSIDE(Kind.TEXT),
  MACHINE_TYPE(Kind.TEXT),
  CYCLE_PRODUCT(Kind.TEXT),
  FROM(Kind.TEXT),
  TO(Kind.TEXT),
  ORDER(Kind.TEXT),
  ARRIVAL(Kind.MOMENT),
  DUE(Kind.MOMENT),
  RELEASED(Kind.TEXT),
  STARTED(Kind.TEXT),
  STEP_REACHED(Kind.TEXT),
  AT_MACHINE(Kind.TEXT),
  NOT_BEFORE(Kind.TEXT),
  MATERIAL_STATUS(Kind.TEXT),
  DONE_QUANTITY(Kind.COUNT),
  PARENT(Kind.TEXT),
  PRIORITY(Kind.TEXT),
  STATUS(Kind.TEXT),
  IS_CANCELLED(Kind.TEXT),
  IS_CLOSED(Kind.TEXT),
  IS_FINISHED(Kind.TEXT),
  NOT_PLANNED(Kind.TEXT),
  WARNING(Kind.TEXT),
  AS_OF(Kind.TEXT),
  OPERATION_STATUS(Kind.TEXT),
  OPERATION_START(Kind.MOMENT),
  OPERATION_END(Kind.MOMENT),
  TIME_SPENT(Kind.DURATION),
  VENDOR(Kind.TEXT),
  LEAD_DAYS(Kind.COUNT),
  ASSUMED(Kind.TEXT),
  SETTING(Kind.TEXT),
  VALUE(Kind.MOMENT);

  private final Kind kind;
  private final String label = name().toLowerCase(Locale.ROOT);

  ShopColumn(Kind kind) {
    this.kind = kind;
  }

  @Override
  public String label() {
    return label;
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
