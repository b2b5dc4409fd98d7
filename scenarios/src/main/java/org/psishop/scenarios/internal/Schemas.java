package org.psishop.scenarios.internal;

import java.util.List;
import org.psishop.tables.internal.input.Column;
import org.psishop.tables.internal.input.Schema;

/** The tables of a scenario and of a parameters file. */
final class Schemas {
  static final Schema PRODUCTS =
      new Schema(
              "products",
              List.of(Column.PRODUCT, Column.HOLDING_COST, Column.BACKLOG_COST),
              List.of(
                  Column.ROUTE,
                  Column.DEMAND,
                  Column.DUE_MIN,
                  Column.DUE_MAX,
                  Column.QUANTITY,
                  Column.WIP_CAP,
                  Column.RELEASE_LEAD,
                  Column.WIP_CAP_MIN,
                  Column.WIP_CAP_MAX,
                  Column.RELEASE_LEAD_MIN,
                  Column.RELEASE_LEAD_MAX,
                  Column.ON_TIME_TARGET))
          .withAuxiliary(Column.DESCRIPTION, Column.ROUTING_NO);
  static final Schema ROUTINGS =
      new Schema(
              "routings",
              List.of(Column.PRODUCT, Column.MACHINE, Column.TIME),
              List.of(Column.STEP, Column.SETUP))
          .withAuxiliary(
              Column.BASE_QUANTITY, Column.FIXED_TIME, Column.TEARDOWN, Column.OPERATION_NAME)
          .withGroups(Column.PRODUCT, List.of(Column.PRODUCT, Column.BASE_QUANTITY));
  static final Schema MACHINES =
      new Schema(
              "machines",
              List.of(Column.MACHINE),
              List.of(Column.COUNT, Column.HOURS, Column.MTBF, Column.MTTR, Column.TIME_CV))
          .withAuxiliary(Column.DESCRIPTION);
  static final Schema ORDERS =
      orders(
          List.of(Column.PRODUCT, Column.ARRIVAL, Column.DUE),
          List.of(Column.ORDER, Column.QUANTITY));
  static final Schema OPEN_ORDERS =
      orders(
          List.of(Column.PRODUCT, Column.DUE),
          List.of(
              Column.ARRIVAL,
              Column.ORDER,
              Column.QUANTITY,
              Column.RELEASED,
              Column.STEP,
              Column.STARTED));
  static final Schema SETTINGS =
      new Schema("settings", List.of(Column.SETTING, Column.VALUE), List.of());
  static final Schema PARAMETERS =
      new Schema(
          "parameters",
          List.of(Column.PRODUCT, Column.WIP_CAP, Column.RELEASE_LEAD),
          List.of(
              Column.RELEASE_OFFSET,
              Column.DISPATCH_OFFSET,
              Column.MACHINE,
              Column.WORKLOAD_LIMIT,
              Column.SHOP_CAP,
              Column.DISPATCH));

  /** The tables of a scenario. */
  static final List<Schema> ALL = List.of(PRODUCTS, ROUTINGS, MACHINES, ORDERS, SETTINGS);

  private Schemas() {}

  private static Schema orders(List<Column> required, List<Column> optional) {
    return new Schema("orders", required, optional)
        .withAuxiliary(Column.STATUS, Column.IS_CANCELLED, Column.IS_CLOSED, Column.IS_FINISHED)
        .withGroups(
            Column.PRODUCT,
            List.of(
                Column.ORDER,
                Column.ARRIVAL,
                Column.DUE,
                Column.PRODUCT,
                Column.QUANTITY,
                Column.STATUS,
                Column.RELEASED));
  }
}
