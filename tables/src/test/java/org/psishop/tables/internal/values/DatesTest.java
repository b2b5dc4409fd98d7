package org.psishop.tables.internal.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-02",
        "2026/3/2",
        "20260302",
        "2 March 2026",
        "Mar 2nd, 2026",
        "02-MAR-26",
        "2. März 2026",
        "lundi 2 mars 2026",
        "2 de marzo de 2026"
      })
  void aDayThatNamesItsMonthOrStartsWithItsYearNeedsNoOrder(String text) throws BadValue {
    assertThat(Dates.parse(text, null))
        .hasValue(new Dates.Moment(LocalDateTime.of(2026, 3, 2, 0, 0), false));
  }

  @ParameterizedTest
  @CsvSource({
    "02.03.2026, true, 2026-03-02T00:00",
    "02/03/2026, false, 2026-02-03T00:00",
    "2/3/26 7:05, true, 2026-03-02T07:05",
    "02/03/2026 07:05:09, false, 2026-02-03T07:05:09",
    "03/03/2026, , 2026-03-03T00:00"
  })
  void theOrderDecidesDayAndMonth(String text, Boolean dayFirst, LocalDateTime expected)
      throws BadValue {
    assertThat(Dates.parse(text, dayFirst).orElseThrow().at()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "12:15 AM, 2026-03-02T00:15",
    "12:15 PM, 2026-03-02T12:15",
    "3 p.m., 2026-03-02T15:00",
    "24:00, 2026-03-03T00:00",
    "00:00, 2026-03-02T00:00",
    "08:30:15.250, 2026-03-02T08:30:15"
  })
  void aTimeOfDayIsRead(String time, LocalDateTime expected) throws BadValue {
    assertThat(Dates.parse("2026-03-02 " + time, null)).hasValue(new Dates.Moment(expected, true));
  }

  @ParameterizedTest
  @CsvSource({
    "02/03/2026, , is ambiguous",
    "13/03/2026, false, with date_order mdy",
    "2026-02-29, , not a date and time that exists",
    "2026-03-02 24:30, , not a date and time that exists",
    "1900-01-01, , from 1970 to 2200",
    "9999-12-31 00:00:00, , from 1970 to 2200"
  })
  void aDoubtfulOrImpossibleDateIsRefused(String text, Boolean dayFirst, String cause) {
    assertThatThrownBy(() -> Dates.parse(text, dayFirst))
        .isInstanceOf(BadValue.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12", "1.5", "soon", "March 2026", "08:30"})
  void otherTextIsNoDate(String text) throws BadValue {
    assertThat(Dates.parse(text, true)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2026, 13/02/2026, true",
    "01/02/2026, 02/13/2026, false",
    "01/02/2026, 12/12/2026,",
    "13/02/2026, 02/13/2026,"
  })
  void aDayAboveTwelveShowsTheOrderUnlessAnotherDisagrees(
      String one, String other, Boolean dayFirst) {
    assertThat(Dates.dayFirstIn(Stream.of(one, other))).isEqualTo(dayFirst);
  }

  @Test
  void aSpreadsheetsDayNumberIsRoundedToTheSecond() {
    assertThat(Dates.ofSerial(25_569)).isEqualTo("1970-01-01T00:00");
    assertThat(Dates.ofSerial(46_083.333333)).isEqualTo("2026-03-02T08:00");
  }
}
