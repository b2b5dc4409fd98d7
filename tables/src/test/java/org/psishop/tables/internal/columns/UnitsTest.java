package org.psishop.tables.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.psishop.tables.internal.columns.Parts.Field.SETUP;
import static org.psishop.tables.internal.columns.Parts.Field.TIME;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.TimeBase;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "TIME, time, 3, 3",
    "TIME, time (h), 1.5, 90",
    "TIME, Run Time [s], 90, 1.5",
    "TIME, run time in hours, 2, 120",
    "TIME, RunTimeHrs, 2, 120",
    "TIME, time (days), 2, 960",
    "TIME, time (min/100 pcs), 250, 2.5",
    "TIME, time (pcs/h), 12, 5",
    "TIME, time (mm:ss), 02:30, 2.5",
    "TIME, labour, 2, 120",
    "TIME, labour (min), 2, 2",
    "TIME, time (h), 45 min, 45",
    "TIME, time, 20 pcs/h, 3",
    "SCRAP, scrap (%), 5, 0.05",
    "SCRAP, scrap, 5%, 0.05",
    "SCRAP, scrap (%), 5%, 0.05",
    "COST, cost (EUR/h), 30, 0.5",
    "COST, cost per day, 960, 2",
    "COST, cost, €12, 12",
    "COST, cost, 12 CHF, 12",
    "QUANTITY, qty, 12 pcs, 12"
  })
  void aUnitInTheHeaderOrTheCellIsApplied(
      Parts.Field field, String header, String cell, double expected) {
    Parts parts = Parts.of("item," + header + "|Gear," + cell);

    assertThat(parts.numbers(field).get(0)).isCloseTo(expected, within(1e-12));
    assertThat(parts.errors()).isEmpty();
  }

  @Test
  void aRowOfUnitsIsNoData() {
    Parts parts = Parts.of("item,time,setup|,[s],h|Gear,30,2");

    assertThat(parts.numbers(TIME)).containsExactly(0.5);
    assertThat(parts.numbers(SETUP)).containsExactly(120.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Unit", "Run Time Unit"})
  void aColumnGivesEachRowItsUnit(String header) {
    Parts parts = Parts.of("item,run time," + header + "|Gear,2,H|Shaft,2,min|Pin,2,");

    assertThat(parts.numbers(TIME)).containsExactly(120.0, 2.0, 2.0);
    assertThat(parts.table.unknownHeaders()).isEmpty();
    assertThat(parts.warnings()).singleElement(STRING).contains("its unit is blank");
  }

  @Test
  void aUnitColumnOfPiecesAndMetresSaysNothingOfTime() {
    Parts parts = Parts.of("item,time,Unit|Gear,2,pcs|Tube,2,m");

    assertThat(parts.table.unknownHeaders()).containsExactly("Unit");
    assertThat(parts.table.statesUnitOf(TIME)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "TIME, time (months)",
    "SETUP, setup (pcs/h)",
    "COST, cost (EUR/year)",
    "QUANTITY, qty (%)"
  })
  void aUnitThatCannotBeAppliedIsRefusedOnceAtItsHeader(Parts.Field field, String header) {
    Parts parts = Parts.of("item," + header + "|Gear,1|Shaft,2");
    parts.numbers(field);

    assertThat(parts.errors())
        .singleElement(STRING)
        .contains("row 1, column " + header, "not understood for " + field.label());
  }

  @Test
  void aRateOfZeroIsRefused() {
    Parts parts = Parts.of("item,time (pcs/h)|Gear,0");

    assertThat(parts.numbers(TIME)).containsOnlyNulls();
    assertThat(parts.errors()).singleElement(STRING).contains("must be more than 0");
  }

  @Test
  void aUnitThatOnlySomeSystemsMeanIsWarnedOfAndNotApplied() {
    Parts parts = Parts.of("item,cycle|Gear,2");
    Dialect hours = Dialect.PLAIN.withTimeBase(new TimeBase("hour", 3600, 8 * 3600, 40 * 3600));

    assertThat(parts.numbers(TIME, hours)).containsExactly(2.0);
    assertThat(parts.warnings())
        .singleElement(STRING)
        .contains("read in hours, but some systems write it in minutes");
  }

  @ParameterizedTest
  @CsvSource({
    "min/lot, true, false",
    "min/pc, false, true",
    "pcs/h, false, true",
    "min, false, false"
  })
  void aUnitSaysWhetherItsTimeIsForALotOrAPiece(String unit, boolean perLot, boolean perPiece) {
    Row row = Parts.of("item,time (" + unit + ")|Gear,2").table.rows(Parts.MINUTES).get(0);

    assertThat(row.isPerLot(TIME)).isEqualTo(perLot);
    assertThat(row.isPerPiece(TIME)).isEqualTo(perPiece);
  }
}
