package org.psishop.tables.internal.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final Dialect MINUTES =
      Dialect.PLAIN.withTimeBase(new TimeBase("minute", 60, 8 * 3600, 40 * 3600));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "１０|10",
        "１，２５０．５|1250.5",
        "－３|-3",
        "5-|-5",
        "1.250,50-|-1250.5",
        "(1,250.5)|-1250.5",
        "▲5|-5"
      })
  void numbersAreReadAsLedgersAndKeyboardsWriteThem(String text, String number) throws BadValue {
    assertThat(Numbers.parse(text, ignored -> null)).isEqualByComparingTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10²", "1½", "-5-", "(-5)", "5-6", "-"})
  void whatOnlyLooksLikeANumberIsRefused(String text) {
    assertThatThrownBy(() -> Numbers.parse(text, ignored -> '.'))
        .hasMessageContaining("not a number");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-W10-5, 2026-03-06T00:00",
    "2026W105, 2026-03-06T00:00",
    "2026-W01-1T08:30, 2025-12-29T08:30",
    "2026-W53-7, 2027-01-03T00:00",
    "2026年3月2日, 2026-03-02T00:00",
    "２０２６／０３／０２　８：０５, 2026-03-02T08:05",
    "2026年3月2日（月） 午後2時5分, 2026-03-02T14:05",
    "2026/03/02(月) 午前0:30, 2026-03-02T00:30",
    "2026年3月2日 星期一 下午 12:30:15, 2026-03-02T12:30:15",
    "令和8年3月2日, 2026-03-02T00:00",
    "2026년 3월 2일 월요일 오후 3시, 2026-03-02T15:00",
    "2026. 3. 2. 오전 9:15:00, 2026-03-02T09:15",
    "2026-03-02 2:15 PM, 2026-03-02T14:15"
  })
  void weekAndEastAsianDatesAreRead(String text, LocalDateTime expected) throws BadValue {
    assertThat(Dates.parse(text, null).orElseThrow().at()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2026-W10", "2026W10", "KW 10/2026", "KW10.2026", "CW 10/26", "Week 10, 2026"})
  void aWholeWeekRunsFromMondayToSunday(String text) throws BadValue {
    Dates.Moment week = Dates.parse(text, null).orElseThrow();
    assertThat(week.start().at()).isEqualTo("2026-03-02T00:00");
    assertThat(week.at()).isEqualTo("2026-03-08T00:00");
    assertThat(week.hasTime()).isFalse();
  }

  @Test
  void noWeekIsGuessed() throws BadValue {
    assertThat(Dates.parse("10.2026", true)).isEmpty();
    assertThat(Dates.parse("8年3月2日", true)).isEmpty();
    assertThatThrownBy(() -> Dates.parse("2025-W53", null))
        .hasMessageContaining("not a week that 2025 has");
  }

  @ParameterizedTest
  @CsvSource({
    "02:30, mm:ss, 2.5", "02:30, min, 2.5", "02:30, min/pc, 2.5", "02:30, hh:mm, 150",
        "02:30, h, 150",
    "02:30, '', 150", "2:30 min, '', 2.5", "2:30 h, min, 150", "0:02:30, min, 2.5", "１時間３０分, '', 90"
  })
  void theHeaderDecidesATwoPartTime(String text, String unit, double minutes) throws BadValue {
    assertThat(Durations.parse(text, unit, ignored -> '.', MINUTES)).hasValue(minutes);
  }

  @ParameterizedTest
  @CsvSource({"90 s, 1.5", "1h 30m, 90", "2 days, 960", "1 week, 2400"})
  void daysAndWeeksCountWorkingTimeOnly(String text, double minutes) throws BadValue {
    assertThat(Durations.parse(text, ignored -> '.', MINUTES)).hasValue(minutes);
  }

  @Test
  void noUnitConvertsIntoPeriods() {
    assertThatThrownBy(() -> Durations.parse("2 h", ignored -> '.', Dialect.PLAIN))
        .hasMessageContaining("counts in periods");
  }

  @Test
  void aTimeThatCouldBeEitherIsShownWithItsReading() {
    assertThat(Durations.ambiguityWarning(Stream.of("5", "02:30"), "").orElseThrow())
        .contains("'02:30' is read as 2 h 30 min");
    assertThat(Durations.ambiguityWarning(Stream.of("2:30:00"), "mm:ss").orElseThrow())
        .contains("2 h 30 min");
    assertThat(Durations.ambiguityWarning(Stream.of("02:30"), "mm:ss")).isEmpty();
    assertThat(Durations.ambiguityWarning(Stream.of("0:02:30", "0:00", "90 min"), "")).isEmpty();
  }
}
