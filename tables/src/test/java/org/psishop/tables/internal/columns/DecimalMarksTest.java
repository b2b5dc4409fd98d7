package org.psishop.tables.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.psishop.tables.internal.columns.Parts.Field.COST;

import org.junit.jupiter.api.Test;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.TimeBase;

class DecimalMarksTest {
  private static final Dialect POINT = new Dialect(TimeBase.PERIODS, '.', null, null);

  @Test
  void aNumbersOwnColumnDecidesBeforeTheSetting() {
    assertThat(Parts.of("item;cost|Gear;1,250|Shaft;0,5").numbers(COST, POINT))
        .containsExactly(1.25, 0.5);
  }

  @Test
  void theSettingDecidesBeforeOtherColumns() {
    assertThat(Parts.of("item;cost;time|Gear;1,250;0,5").numbers(COST, POINT))
        .containsExactly(1250.0);
  }

  @Test
  void thousandsThatOnlyAnotherColumnShowsAreNoted() {
    Parts parts = Parts.of("item;cost;time|Gear;1.250;0,5");

    assertThat(parts.numbers(COST)).containsExactly(1250.0);
    assertThat(parts.notes())
        .singleElement(STRING)
        .contains("column cost is read with thousands separators");
  }

  @Test
  void aCommaSeparatedFileHasDecimalPoints() {
    assertThat(Parts.of("item,cost|Gear,1.250").numbers(COST)).containsExactly(1.25);
  }

  @Test
  void aNameDecidesNothingAndTheNumberIsRefused() {
    Parts parts = Parts.of("item;cost|Tube 2,5;1,250");

    assertThat(parts.numbers(COST)).containsOnlyNulls();
    assertThat(parts.errors()).singleElement(STRING).contains("could be 1250 or 1.25", "'decimal'");
  }
}
