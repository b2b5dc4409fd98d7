package org.psishop.internal.files;

import java.util.List;
import org.psishop.internal.table.Column;
import org.psishop.internal.table.Schema;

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
              Column.ON_TIME_TARGET));
  static final Schema ROUTINGS =
      new Schema(
          "routings",
          List.of(Column.PRODUCT, Column.STEP, Column.MACHINE, Column.TIME),
          List.of(Column.SETUP));
  static final Schema MACHINES =
      new Schema(
          "machines",
          List.of(Column.MACHINE),
          List.of(Column.COUNT, Column.HOURS, Column.MTBF, Column.MTTR, Column.TIME_CV));
  static final Schema ORDERS =
      new Schema(
          "orders",
          List.of(Column.PRODUCT, Column.ARRIVAL, Column.DUE),
          List.of(Column.ORDER, Column.QUANTITY));
  static final Schema OPEN_ORDERS =
      new Schema(
          "orders",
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

  private Schemas() {}
}
