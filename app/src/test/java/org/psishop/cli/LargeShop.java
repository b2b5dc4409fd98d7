package org.psishop.cli;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes a synthetic shop of an ERP's size, in which every order has a route of its own. */
final class LargeShop {
  private static final int PRODUCTS = 3_000;
  private static final int ORDERS_A_YEAR = 30_000;
  private static final int CENTRES = 40;
  private static final int DAYS_A_YEAR = 260;
  private static final double BUSY_HOURS_A_YEAR = DAYS_A_YEAR * 16 * 0.88;

  private final Random random = new Random(1);
  private final StringBuilder routings = new StringBuilder("product,order,step,machine,time,setup");
  private final int[][] routes = new int[PRODUCTS][];
  private final double[] hours = new double[CENTRES];

  private LargeShop() {}

  static Path write(Path folder, LocalDate today, int openOrders) {
    new LargeShop().writeTables(folder, today, openOrders);
    return folder;
  }

  private void writeTables(Path folder, LocalDate today, int openOrders) {
    List<LocalDate> days =
        today
            .minusWeeks(52)
            .datesUntil(today.plusYears(1))
            .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
            .toList();
    StringBuilder products = new StringBuilder("product,holding_cost,backlog_cost,release_lead");
    for (int product = 0; product < PRODUCTS; product++) {
      routes[product] = random.ints(0, CENTRES).distinct().limit(random.nextInt(3, 9)).toArray();
      add(products, "P%d,0.1,%.2f,96", product, random.nextDouble(0.4, 1.2));
      addRoute(product, "", 0);
    }
    StringBuilder history = new StringBuilder("order,product,quantity,arrival,due");
    for (int order = 0; order < ORDERS_A_YEAR; order++) {
      int day = order * DAYS_A_YEAR / ORDERS_A_YEAR;
      add(
          history,
          "%s,%s,%s",
          order("H" + order),
          days.get(day),
          days.get(day + random.nextInt(8, 31)));
    }
    StringBuilder machines = new StringBuilder("machine,count,time_cv");
    IntStream.range(0, CENTRES)
        .forEach(
            centre ->
                add(
                    machines,
                    "WC%d,%d,0.2",
                    centre,
                    (int) (hours[centre] / BUSY_HOURS_A_YEAR) + 1));
    StringBuilder open = new StringBuilder("order,product,quantity,arrival,due,released,step");
    for (int order = 0; order < openOrders; order++) {
      int day = order * DAYS_A_YEAR / ORDERS_A_YEAR;
      add(
          open,
          "%s,%s,%s,%s",
          order("W" + order),
          days.get(DAYS_A_YEAR - random.nextInt(1, 16)),
          days.get(DAYS_A_YEAR + day + random.nextInt(2, 7)),
          day < 4 ? "yes," + random.nextInt(1, 4) : "no,");
    }
    Rows.write(
        folder.resolve("settings.csv"), "setting,value|time_unit,hour|hours,Mon-Fri 06:00-22:00");
    Rows.write(folder.resolve("products.csv"), products.toString());
    Rows.write(folder.resolve("routings.csv"), routings.toString());
    Rows.write(folder.resolve("machines.csv"), machines.toString());
    Rows.write(folder.resolve("orders.csv"), history.toString());
    Rows.write(folder.resolve("open.csv"), open.toString());
  }

  /** An order's first three cells. A few products have most of the orders. */
  private String order(String name) {
    int product = (int) (PRODUCTS * Math.pow(random.nextDouble(), 2));
    int quantity = random.nextInt(1, 25);
    addRoute(product, name, quantity);
    return name + ",P" + product + "," + quantity;
  }

  private void addRoute(int product, String order, int quantity) {
    for (int step = 0; step < routes[product].length; step++) {
      double time = random.nextDouble(0.03, 0.2);
      double setup = random.nextDouble(0.2, 0.8);
      if (quantity > 0) hours[routes[product][step]] += setup + quantity * time;
      add(
          routings,
          "P%d,%s,%d,WC%d,%.3f,%.2f",
          product,
          order,
          step + 1,
          routes[product][step],
          time,
          setup);
    }
  }

  private static void add(StringBuilder table, String row, Object... cells) {
    table.append('|').append(String.format(Locale.ROOT, row, cells));
  }
}
