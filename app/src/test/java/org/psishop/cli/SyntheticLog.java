package org.psishop.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;

/**
 * Simulates a small synthetic shop, and writes its reports as an MES would. The shop works two
 * shifts on weekdays, and its saw only the first. Mill has two machines, the lathes stand in for
 * each other, and parts are hardened outside before they are ground. Machines take parts as they
 * come.
 */
final class SyntheticLog {
  static final String HEADER =
      "Work Order,Part No,Order Qty,Order Date,Due Date,Operation,Work Center,Report Type,Actual"
          + " Start,Actual End";

  private static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 2);
  private static final LocalDate HOLIDAY = LocalDate.of(2026, 4, 6);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  // All times are working minutes.
  private static final int DAY = 16 * 60;
  private static final int BETWEEN_ORDERS = 240;

  /**
   * The share of the runs through a night that are reported in two parts. The others are left open.
   */
  private static final double SPLIT = 0.2;

  private static final Map<String, List<String>> MACHINES =
      Map.of(
          "Sawing",
          List.of("Saw"),
          "Turning",
          List.of("Lathe 1", "Lathe 2"),
          "Milling",
          List.of("Mill", "Mill"),
          "Grinding",
          List.of("Grinder"),
          "Inspection",
          List.of("Test Bench"));

  private static final Step SAWING = new Step("Sawing", 0, 10, 2.5);
  private static final Step INSPECTION = new Step("Inspection", 0, 0, 4);
  private static final List<Part> PARTS =
      List.of(
          new Part(
              "Shaft",
              List.of(
                  SAWING,
                  new Step("Turning", 0, 45, 16),
                  new Step("Milling", 0, 40, 10),
                  new Step("Grinding", 2 * DAY, 30, 13),
                  INSPECTION)),
          new Part(
              "Gear",
              List.of(
                  SAWING,
                  new Step("Turning", 0, 40, 14),
                  new Step("Milling", 0, 75, 18),
                  new Step("Grinding", 2 * DAY, 40, 15),
                  INSPECTION)),
          new Part(
              "Flange",
              List.of(
                  SAWING,
                  new Step("Turning", 0, 50, 19),
                  new Step("Milling", 0, 45, 12),
                  INSPECTION)),
          new Part("Bushing", List.of(SAWING, new Step("Turning", 0, 35, 20), INSPECTION)),
          new Part("Housing", List.of(new Step("Milling", 0, 90, 26), INSPECTION)));

  private record Step(String name, int outsideBefore, int setup, double perUnit) {}

  private record Part(String name, List<Step> route) {}

  /** The cells are those that all rows of the order start with. */
  private record Lot(int number, Part part, int quantity, String cells) {}

  private record Ready(int time, Lot lot, int step) {}

  private record Row(int start, String text) {}

  private final Random random;
  private final String suffix;
  private final List<LocalDate> days = new ArrayList<>();
  private final Map<String, int[]> freeAt = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final PriorityQueue<Ready> waiting =
      new PriorityQueue<>(
          Comparator.comparingInt(Ready::time).thenComparingInt(ready -> ready.lot.number));

  private SyntheticLog(long seed, String suffix) {
    random = new Random(seed);
    this.suffix = suffix;
  }

  /**
   * The first rows of the shop's log, without the header. The suffix ends each order's, part's and
   * machine's name.
   */
  static List<String> rows(long seed, int count, String suffix) {
    return new SyntheticLog(seed, suffix).simulate(count);
  }

  private List<String> simulate(int count) {
    int orders = 0;
    for (int arrival = 0; rows.size() < count + 200; ) {
      if (waiting.isEmpty() || arrival <= waiting.element().time) {
        waiting.add(new Ready(arrival, lot(orders++, arrival), 0));
        arrival += (int) (-BETWEEN_ORDERS * StrictMath.log(1 - random.nextDouble()));
      } else {
        work(waiting.remove());
      }
    }
    return rows.stream()
        .sorted(Comparator.comparingInt(Row::start))
        .limit(count)
        .map(Row::text)
        .toList();
  }

  private Lot lot(int number, int arrival) {
    Part part = PARTS.get(random.nextInt(PARTS.size()));
    int quantity = 10 + 5 * random.nextInt(5);
    LocalDate due = day(arrival / DAY + part.route.size() + 1 + random.nextInt(8));
    return new Lot(
        number,
        part,
        quantity,
        String.join(
            ",",
            "WO-" + (1001 + number) + suffix,
            part.name + suffix,
            String.valueOf(quantity),
            time(arrival, false),
            due.toString()));
  }

  private void work(Ready ready) {
    Lot lot = ready.lot;
    Step step = lot.part.route.get(ready.step);
    List<String> machines = requireNonNull(MACHINES.get(step.name));
    int[] free = freeAt.computeIfAbsent(step.name, name -> new int[machines.size()]);
    int machine = free[0] <= free[free.length - 1] ? 0 : free.length - 1;
    int shift = step.equals(SAWING) ? DAY / 2 : DAY;
    String cells = lot.cells + "," + step.name + "," + machines.get(machine) + suffix;

    int start = onShift(Math.max(ready.time, free[machine]), shift);
    if (step.setup > 0) {
      int setUp = endOf(start, about(step.setup), shift);
      report(cells, "Setup", start, setUp);
      start = onShift(setUp, shift);
    }
    int end = endOf(start, about(step.perUnit * lot.quantity), shift);
    int evening = start - start % DAY + shift;
    if (end > evening && random.nextDouble() < SPLIT) {
      report(cells, "Run", start, evening);
      start = onShift(evening, shift);
    }
    report(cells, "Run", start, end);

    free[machine] = end;
    int next = ready.step + 1;
    if (next < lot.part.route.size())
      waiting.add(new Ready(end + lot.part.route.get(next).outsideBefore, lot, next));
  }

  private int about(double minutes) {
    return (int) Math.round(minutes * (0.8 + 0.4 * random.nextDouble()));
  }

  private static int onShift(int time, int shift) {
    return time % DAY < shift ? time : time - time % DAY + DAY;
  }

  private static int endOf(int start, int work, int shift) {
    int lastMinute = start % DAY + work - 1;
    return (start / DAY + lastMinute / shift) * DAY + lastMinute % shift + 1;
  }

  private void report(String cells, String type, int start, int end) {
    rows.add(new Row(start, String.join(",", cells, type, time(start, false), time(end, true))));
  }

  private String time(int minute, boolean isEnd) {
    int day = (isEnd ? minute - 1 : minute) / DAY;
    return TIME.format(day(day).atTime(6, 0).plusMinutes(minute - day * DAY));
  }

  private LocalDate day(int index) {
    for (LocalDate next = days.isEmpty() ? FIRST_DAY : days.get(days.size() - 1).plusDays(1);
        days.size() <= index;
        next = next.plusDays(1)) {
      if (next.getDayOfWeek().getValue() <= 5 && !next.equals(HOLIDAY)) days.add(next);
    }
    return days.get(index);
  }
}
