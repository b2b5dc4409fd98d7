package org.psishop.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @Test
  void aGermanLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Formats.count(1_234_567)).isEqualTo("1,234,567");
      assertThat(Formats.interval(1234.5, 0.25, 2)).isEqualTo("1234.50 ± 0.25");
      assertThat(Formats.percent(0.125)).isEqualTo("12.5%");
      assertThat(Wording.pastLimit(5_000, "rows")).startsWith("has more than 5,000 rows");
      assertThat(Json.compact(List.of(1234.5))).isEqualTo("[1234.5]");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"2.675, 2, 2.68", "2.5, 0, 3", "-2.5, 0, -3", "-0.001, 2, 0.00", "NaN, 2, -"})
  void halvesRoundAwayFromZeroAsTheyAreWritten(double number, int decimals, String text) {
    assertThat(Formats.fixed(number, decimals)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"3.14159, 3.142", "0.000012346, 0.00001235", "123456.7, 123457", "1e10, 10000000000"})
  void aBriefNumberHasFourDigitsAndNoExponent(double number, String text) {
    assertThat(Formats.brief(number)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1.125, 1.1250", "-12.125, -12.1250", "0.125, 0.125", "1234.125, 1234.125"})
  void aDecimalPointNeverLooksLikeAThousandsSeparator(double number, String text) {
    assertThat(Formats.unambiguous(number)).isEqualTo(text);
  }
}
