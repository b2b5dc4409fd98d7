package org.psishop.planning.internal.changes;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.scenarios.internal.source.ShopTime;
import org.psishop.shop.ShopCalendar;
import org.psishop.shop.WeeklyHours;
import org.psishop.tables.internal.values.Dates;
import org.psishop.text.internal.Formats;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.ShopChange;

/**
 * Holds a what-if's changes as a planner writes them, at the command line or on the page.
 *
 * @param down each as MACHINE=UNTIL or MACHINE=FROM..UNTIL
 * @param shifts each as DAY FROM-TO, with MACHINE= before it unless it is for the whole shop
 * @param held each as ORDER or ORDER=UNTIL
 */
public record ChangeText(
    List<String> down,
    List<String> shifts,
    List<String> rushed,
    List<String> held,
    ShopChange counts) {
  public static final ChangeText NONE =
      new ChangeText(List.of(), List.of(), List.of(), List.of(), ShopChange.NONE);

  private static final String CLOCK = "([01]?\\d|2[0-4]):([0-5]\\d)";
  private static final Pattern DAY_AND_HOURS =
      Pattern.compile("(.+?)(?:[ T]+" + CLOCK + " *[-–] *" + CLOCK + ")?");

  /** Days such as Thursday are counted from the open orders' moment. */
  public List<Change> read(OpenOrders open) {
    List<Change> changes = new ArrayList<>();
    down.forEach(text -> changes.add(stop(text, open)));
    shifts.forEach(text -> changes.add(extraShift(text, open)));
    rushed.forEach(order -> changes.add(new Change.Rush(order)));
    held.forEach(text -> changes.add(hold(text, open)));
    if (!counts.equals(ShopChange.NONE)) changes.add(new Change.Counts(counts));
    return changes;
  }

  /**
   * The date that a quote is asked for, on the shop's clock. A day alone means the end of its work.
   */
  public static double deadline(String written, OpenOrders open) {
    String option = "option 'by'";
    ShopCalendar calendar = open.shop().calendar();
    ShopTime time = time(written, open, open.date(), 0, option);
    return time instanceof ShopTime.At at && !written.contains(":")
        ? calendar.endOf(at.value().toLocalDate())
        : time.on(calendar);
  }

  private static Change stop(String text, OpenOrders open) {
    int equals = text.lastIndexOf('=');
    if (equals < 0)
      throw new InputException(
          CaseBuilder.DOWN,
          Names.quoted(text)
              + " does not say until when; write it as MACHINE=UNTIL, such as Mill="
              + (open.dated() ? "Thursday" : Formats.plain(Math.ceil(open.now()) + 20)));
    String[] times = text.substring(equals + 1).split("\\.\\.", 2);
    ShopTime from =
        times.length == 1 ? null : time(times[0], open, open.date(), 0, CaseBuilder.DOWN);
    LocalDateTime start =
        from instanceof ShopTime.At at && at.value().isAfter(requireNonNull(open.date()))
            ? at.value()
            : open.date();
    return new Change.Down(
        text.substring(0, equals).strip(),
        from,
        time(times[times.length - 1], open, start, 1, CaseBuilder.DOWN));
  }

  private static Change extraShift(String text, OpenOrders open) {
    LocalDate today = CaseBuilder.dateForShifts(open).toLocalDate();
    int equals = text.lastIndexOf('=');
    Matcher parts = DAY_AND_HOURS.matcher(text.substring(equals + 1).strip());
    Dates.Moment day =
        parts.matches() ? PlanDates.moment(parts.group(1), today, today, CaseBuilder.SHIFT) : null;
    if (day == null || day.hasTime())
      throw new InputException(
          CaseBuilder.SHIFT,
          Names.quoted(text) + " is not a day and its hours, such as Saturday 06:00-14:00");
    WeeklyHours.Shift usual = open.shop().calendar().hours().shifts().get(0);
    return Change.ExtraShift.on(
        text.substring(0, Math.max(0, equals)).strip(),
        day.at().plusSeconds(parts.group(2) == null ? usual.from() : secondsIn(parts, 2)),
        day.at().plusSeconds(parts.group(2) == null ? usual.to() : secondsIn(parts, 4)));
  }

  /** An order's own name may hold an equals sign. */
  private static Change hold(String text, OpenOrders open) {
    int equals =
        open.orders().stream().anyMatch(order -> order.order().id().equals(text))
            ? -1
            : text.lastIndexOf('=');
    return equals < 0
        ? new Change.Hold(text, null)
        : new Change.Hold(
            text.substring(0, equals).strip(),
            time(text.substring(equals + 1), open, open.date(), 1, CaseBuilder.HOLD));
  }

  /**
   * A weekday's name means the first such day that lies at least some days after a date, which is
   * null without dates.
   */
  private static ShopTime time(
      String written,
      OpenOrders open,
      @Nullable LocalDateTime after,
      int daysAhead,
      String option) {
    String text = written.strip();
    if (after != null)
      return new ShopTime.At(
          PlanDates.parse(
              text,
              open,
              after.toLocalDate().plusDays(text.contains(":") ? 0 : daysAhead),
              option));
    if (!text.matches("\\d{1,9}(\\.\\d+)?"))
      throw new InputException(
          option,
          Names.quoted(text)
              + " is not a number such as 120.5, and the orders have numbers for times");
    return new ShopTime.OnClock(Double.valueOf(text));
  }

  private static long secondsIn(Matcher parts, int hourGroup) {
    return 3600L * Integer.parseInt(parts.group(hourGroup))
        + 60L * Integer.parseInt(parts.group(hourGroup + 1));
  }
}
