package org.psishop.tables.internal.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0,250|0.25",
        "1250,500|1250.5",
        "1,25|1.25",
        ",5|0.5",
        "1.250.000|1250000",
        "1 250,5|1250.5",
        "1'250.5|1250.5",
        "12,34,567|1234567",
        "1,5E-3|0.0015",
        "+7|7"
      })
  void aNumberWithOneReadingNeedsNoDecimalMark(String text, String number) throws BadValue {
    assertThat(Numbers.parse(text, ignored -> null)).isEqualByComparingTo(number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1.2.3", "1,25,0", "1.250,5.0", "12 5", "NaN", "Infinity", "0x10", "1e", "5f"})
  void aMalformedNumberIsRefused(String text) {
    assertThatThrownBy(() -> Numbers.parse(text, ignored -> '.')).isInstanceOf(BadValue.class);
  }

  @Property(seed = "1", tries = 200)
  void whatALocaleWritesReadsBack(
      @ForAll int thousandths, @ForAll boolean german, @ForAll boolean grouped) throws BadValue {
    BigDecimal number = BigDecimal.valueOf(thousandths, 3);
    NumberFormat format = NumberFormat.getInstance(german ? Locale.GERMANY : Locale.US);
    format.setGroupingUsed(grouped);

    assertThat(Numbers.parse(format.format(number), ignored -> german ? ',' : '.'))
        .isEqualByComparingTo(number);
  }

  @Test
  void onlyANumberWithOneReadingShowsItsMark() {
    assertThat(Numbers.marksShownBy(Stream.of("12", "1,250", "1.250"))).isEmpty();
    assertThat(Numbers.marksShownBy(Stream.of("1.250", "0,5 h"))).containsExactly(',');
    assertThat(Numbers.marksShownBy(Stream.of("1,250,000"))).containsExactly('.');
  }
}
