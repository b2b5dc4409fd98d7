package org.psishop.scenarios.internal.source;

import java.util.List;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.columns.Schema;

/** Defines which columns each table of a scenario, and a parameters file, must and may have. */
public final class Schemas {
  public static final Schema PRODUCTS =
      new Schema(
              "products",
              ShopVocabulary.WORDS,
              List.of(ShopColumn.PRODUCT, ShopColumn.HOLDING_COST, ShopColumn.BACKLOG_COST),
              List.of(
                  ShopColumn.ROUTE,
                  ShopColumn.DEMAND,
                  ShopColumn.DUE_MIN,
                  ShopColumn.DUE_MAX,
                  ShopColumn.QUANTITY,
                  ShopColumn.WIP_CAP,
                  ShopColumn.RELEASE_LEAD,
                  ShopColumn.WIP_CAP_MIN,
                  ShopColumn.WIP_CAP_MAX,
                  ShopColumn.RELEASE_LEAD_MIN,
                  ShopColumn.RELEASE_LEAD_MAX,
                  ShopColumn.ON_TIME_TARGET,
                  ShopColumn.UNIT_VALUE))
          .withAuxiliary(ShopColumn.DESCRIPTION, ShopColumn.ROUTING_NO, ShopColumn.ASSUMED);
  public static final Schema ROUTINGS =
      new Schema(
              "routings",
              ShopVocabulary.WORDS,
              List.of(ShopColumn.PRODUCT, ShopColumn.MACHINE, ShopColumn.TIME),
              List.of(
                  ShopColumn.STEP,
                  ShopColumn.SETUP,
                  ShopColumn.ORDER,
                  ShopColumn.ALTERNATIVE,
                  ShopColumn.WAIT,
                  ShopColumn.FAMILY,
                  ShopColumn.REWORK))
          .withAuxiliary(
              ShopColumn.BASE_QUANTITY,
              ShopColumn.FIXED_TIME,
              ShopColumn.TEARDOWN,
              ShopColumn.OPERATION_NAME,
              ShopColumn.PER_CYCLE,
              ShopColumn.MACHINE_TYPE)
          .withGroups(
              ShopColumn.PRODUCT,
              List.of(
                  ShopColumn.PRODUCT,
                  ShopColumn.BASE_QUANTITY,
                  ShopColumn.ORDER,
                  ShopColumn.PER_CYCLE));
  public static final Schema MACHINES =
      new Schema(
              "machines",
              ShopVocabulary.WORDS,
              List.of(ShopColumn.MACHINE),
              List.of(
                  ShopColumn.COUNT,
                  ShopColumn.HOURS,
                  ShopColumn.MTBF,
                  ShopColumn.MTTR,
                  ShopColumn.TIME_CV,
                  ShopColumn.TIME_DISTRIBUTION,
                  ShopColumn.BATCH,
                  ShopColumn.BATCH_MIN,
                  ShopColumn.BATCH_WAIT,
                  ShopColumn.CREW,
                  ShopColumn.ATTENDED,
                  ShopColumn.ATTENTION,
                  ShopColumn.CLOSED))
          .withAuxiliary(
              ShopColumn.DESCRIPTION,
              ShopColumn.EFFICIENCY,
              ShopColumn.SETUP,
              ShopColumn.TEARDOWN,
              ShopColumn.PER_CYCLE,
              ShopColumn.CYCLE_PRODUCT,
              ShopColumn.OUTSIDE,
              ShopColumn.MACHINE_TYPE,
              ShopColumn.ASSUMED);

  public static final Schema CHANGEOVERS =
      new Schema(
          "changeovers",
          ShopVocabulary.WORDS,
          List.of(ShopColumn.MACHINE, ShopColumn.TIME),
          List.of(ShopColumn.FROM, ShopColumn.TO));

  public static final Schema CREWS =
      new Schema(
          "crews",
          ShopVocabulary.WORDS,
          List.of(ShopColumn.CREW, ShopColumn.COUNT),
          List.of(ShopColumn.HOURS));

  public static final Schema PEOPLE =
      new Schema(
          "people",
          ShopVocabulary.WORDS,
          List.of(ShopColumn.PERSON, ShopColumn.MACHINES),
          List.of(ShopColumn.HOURS));

  public static final Schema CALENDAR =
      new Schema(
          "calendar",
          ShopVocabulary.WORDS,
          List.of(ShopColumn.FROM, ShopColumn.TO),
          List.of(ShopColumn.RESOURCE, ShopColumn.KIND, ShopColumn.NOTE));
  public static final Schema ORDERS =
      orders(
          List.of(ShopColumn.PRODUCT, ShopColumn.ARRIVAL, ShopColumn.DUE),
          List.of(ShopColumn.ORDER, ShopColumn.QUANTITY));
  public static final Schema OPEN_ORDERS =
      orders(
          List.of(ShopColumn.PRODUCT, ShopColumn.DUE),
          List.of(
              ShopColumn.ARRIVAL,
              ShopColumn.ORDER,
              ShopColumn.QUANTITY,
              ShopColumn.RELEASED,
              ShopColumn.STEP,
              ShopColumn.STARTED,
              ShopColumn.STEP_REACHED,
              ShopColumn.AT_MACHINE,
              ShopColumn.NOT_BEFORE,
              ShopColumn.MATERIAL_STATUS,
              ShopColumn.DONE_QUANTITY,
              ShopColumn.PARENT,
              ShopColumn.PRIORITY,
              ShopColumn.BACKLOG_COST,
              ShopColumn.NOT_PLANNED,
              ShopColumn.WARNING,
              ShopColumn.AS_OF));

  /**
   * A row per order and operation. Nothing is required here, because an ERP may spread the columns
   * over several files. The earlier of two columns gets a header that suits both.
   */
  public static final Schema ORDER_LIST =
      new Schema(
              "orders",
              ShopVocabulary.WORDS,
              List.of(),
              List.of(
                  ShopColumn.ORDER,
                  ShopColumn.PRODUCT,
                  ShopColumn.QUANTITY,
                  ShopColumn.ARRIVAL,
                  ShopColumn.DUE,
                  ShopColumn.MACHINE,
                  ShopColumn.STEP,
                  ShopColumn.TIME_SPENT,
                  ShopColumn.TIME,
                  ShopColumn.SETUP))
          .withAuxiliary(
              ShopColumn.OPERATION_NAME,
              ShopColumn.MACHINE_TYPE,
              ShopColumn.OPERATION_STATUS,
              ShopColumn.OPERATION_START,
              ShopColumn.OPERATION_END,
              ShopColumn.VENDOR,
              ShopColumn.LEAD_DAYS,
              ShopColumn.STATUS,
              ShopColumn.RELEASED,
              ShopColumn.IS_CANCELLED,
              ShopColumn.IS_CLOSED,
              ShopColumn.IS_FINISHED,
              ShopColumn.UNIT_VALUE);

  public static final Schema SETTINGS =
      new Schema(
              "settings",
              ShopVocabulary.WORDS,
              List.of(ShopColumn.SETTING, ShopColumn.VALUE),
              List.of())
          .withAuxiliary(ShopColumn.ASSUMED);
  public static final Schema PARAMETERS =
      new Schema(
          "parameters",
          ShopVocabulary.WORDS,
          List.of(ShopColumn.PRODUCT, ShopColumn.WIP_CAP, ShopColumn.RELEASE_LEAD),
          List.of(
              ShopColumn.RELEASE_OFFSET,
              ShopColumn.DISPATCH_OFFSET,
              ShopColumn.MACHINE,
              ShopColumn.WORKLOAD_LIMIT,
              ShopColumn.SHOP_CAP,
              ShopColumn.DISPATCH,
              ShopColumn.SETTING,
              ShopColumn.VALUE));

  /** The tables of a scenario. */
  static final List<Schema> ALL =
      List.of(PRODUCTS, ROUTINGS, MACHINES, CHANGEOVERS, CREWS, PEOPLE, CALENDAR, ORDERS, SETTINGS);

  private Schemas() {}

  private static Schema orders(List<Column> required, List<Column> optional) {
    return new Schema("orders", ShopVocabulary.WORDS, required, optional)
        .withAuxiliary(
            ShopColumn.STATUS,
            ShopColumn.IS_CANCELLED,
            ShopColumn.IS_CLOSED,
            ShopColumn.IS_FINISHED,
            ShopColumn.ASSUMED)
        .withGroups(
            ShopColumn.PRODUCT,
            List.of(
                ShopColumn.ORDER,
                ShopColumn.ARRIVAL,
                ShopColumn.DUE,
                ShopColumn.PRODUCT,
                ShopColumn.QUANTITY,
                ShopColumn.STATUS,
                ShopColumn.RELEASED));
  }
}
