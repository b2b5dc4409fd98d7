package org.psishop.scenarios.internal.source;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.psishop.shop.ShopCalendar;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Formats;

/**
 * Gives a time as a planner reads it: a moment, a whole day, or where orders have no dates a number
 * on the shop's clock.
 */
public sealed interface ShopTime extends Grid.Cell {
  @JsonValue
  @Override
  Object value();

  /** On a calendar's clock. A day is the end of its work. */
  double on(ShopCalendar calendar);

  /** To the minute, or to two decimals. */
  ShopTime rounded();

  record At(@Override LocalDateTime value) implements ShopTime {
    @Override
    public double on(ShopCalendar calendar) {
      return calendar.timeAt(value);
    }

    @Override
    public ShopTime rounded() {
      return new At(value.truncatedTo(ChronoUnit.MINUTES));
    }

    @Override
    public String toString() {
      return Formats.text(value);
    }
  }

  record Day(@Override LocalDate value) implements ShopTime {
    @Override
    public double on(ShopCalendar calendar) {
      return calendar.endOf(value);
    }

    @Override
    public ShopTime rounded() {
      return this;
    }

    @Override
    public String toString() {
      return Formats.text(value);
    }
  }

  record OnClock(@Override Double value) implements ShopTime {
    @Override
    public double on(ShopCalendar calendar) {
      return value;
    }

    @Override
    public ShopTime rounded() {
      return new OnClock(Math.rint(100 * value) / 100);
    }

    @Override
    public String toString() {
      return Formats.text(value);
    }
  }
}
