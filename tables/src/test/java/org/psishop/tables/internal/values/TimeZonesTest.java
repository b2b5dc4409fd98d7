package org.psishop.tables.internal.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeZonesTest {
  private static final TimeZones FROM_CHICAGO =
      new TimeZones(ZoneId.of("Europe/Berlin"), ZoneId.of("America/Chicago"));

  @ParameterizedTest
  @CsvSource({
    "2026-01-15 20:00, 2026-01-16T03:00",
    // Chicago is on summer time already, and Berlin is not.
    "2026-03-15 20:00, 2026-03-16T02:00",
    // An offset of its own wins over the file's zone.
    "2026-03-29T00:30:00Z, 2026-03-29T01:30",
    "2026-03-29T01:30:00Z, 2026-03-29T03:30",
    "2026-01-15T12:00:00+05:30, 2026-01-15T07:30",
    "15 Jan 2026 12:00 -0800, 2026-01-15T21:00",
    "2026-01-15 12:00 UTC, 2026-01-15T13:00"
  })
  void aTimeIsConvertedToTheShops(String text, LocalDateTime expected) throws BadValue {
    assertThat(FROM_CHICAGO.local(moment(text))).isEqualTo(new Dates.Moment(expected, true));
  }

  @Test
  void aDayWithoutATimeStaysAsItIs() throws BadValue {
    assertThat(FROM_CHICAGO.local(moment("2026-01-15"))).isEqualTo(moment("2026-01-15"));
  }

  @Test
  void aTypedTimeIsTheShopsUnlessItHasAnOffset() throws BadValue {
    TimeZones typed = FROM_CHICAGO.withoutSource();

    assertThat(typed.local(moment("2026-01-15 12:00")).at()).isEqualTo("2026-01-15T12:00");
    assertThat(typed.local(moment("2026-01-15 12:00Z")).at()).isEqualTo("2026-01-15T13:00");
  }

  @Test
  void withoutTheShopsZoneAnOffsetIsKeptAndNotApplied() throws BadValue {
    Dates.Moment moment = TimeZones.NONE.local(moment("2026-01-15T12:00:00+02:00"));

    assertThat(moment.at()).isEqualTo("2026-01-15T12:00");
    assertThat(moment.offset()).isEqualTo(ZoneOffset.ofHours(2));
  }

  @Test
  void aZoneIsKnownInAnyCaseButNotByItsCityAlone() throws BadValue {
    assertThat(TimeZones.named("europe/BERLIN")).isEqualTo(ZoneId.of("Europe/Berlin"));
    assertThatThrownBy(() -> TimeZones.named("Berlin"))
        .isInstanceOf(BadValue.class)
        .hasMessageContaining("such as Europe/Berlin");
  }

  private static Dates.Moment moment(String text) throws BadValue {
    return Dates.parse(text, null).orElseThrow();
  }
}
