package org.psishop.tables.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.psishop.tables.internal.columns.Parts.Field.ITEM;
import static org.psishop.tables.internal.columns.Parts.Field.QUANTITY;
import static org.psishop.tables.internal.columns.Parts.Field.TIME;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"quantity", "QTY", "Qty.", " Menge ", "Qty (pcs)", "Lines/Qty", "Qty (Lines)"})
  void aHeaderIsKnownInAnySpelling(String header) {
    Parts parts = Parts.of("item," + header + "|Gear,7");

    assertThat(parts.numbers(QUANTITY)).containsExactly(7.0);
    assertThat(parts.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"amount, qty", "qty, quantity", "Lines/Qty, amount", "Qty (scrapped), amount"})
  void theBetterOfTwoHeadersWinsOnEitherSide(String worse, String better) {
    assertThat(Parts.of("item," + worse + "," + better + "|Gear,1,2").numbers(QUANTITY))
        .containsExactly(2.0);
    assertThat(Parts.of("item," + better + "," + worse + "|Gear,2,1").numbers(QUANTITY))
        .containsExactly(2.0);
  }

  @Test
  void equallyGoodHeadersAreRefusedOnlyIfTheirCellsDiffer() {
    assertThat(Parts.of("part,article|Gear,Shaft").errors())
        .singleElement(STRING)
        .contains("'part' and 'article' both mean item");
    assertThat(Parts.of("part,article|Gear,Gear").errors()).isEmpty();
  }

  @Test
  void theUsersHeaderWinsAndKeepsItsUnit() {
    Parts parts =
        new Parts("item,time,Mine (h)|Gear,1,2", Parts.SCHEMA, Map.of(TIME, List.of("Mine")));

    assertThat(parts.numbers(TIME)).containsExactly(120.0);
    assertThat(parts.table.unknownHeaders()).containsExactly("time");
  }

  @Test
  void aNameMayCountOnlyBesideAnother() {
    assertThat(Parts.of("item,size|Gear,7").table.has(QUANTITY)).isFalse();
    assertThat(Parts.of("item,size,batch|Gear,7,B1").numbers(QUANTITY)).containsExactly(7.0);
  }

  @Test
  void aRareNameOverWordsIsNoColumnOfNumbers() {
    assertThat(Parts.of("item,amount|Gear,plenty").table.unknownHeaders())
        .containsExactly("amount");
  }

  @Test
  void aDoubtfulHeaderIsReadWithAWarning() {
    Parts parts = Parts.of("Description,Qty (scrapped)|Gear,7");

    assertThat(parts.texts(ITEM)).containsExactly("Gear");
    assertThat(parts.numbers(QUANTITY)).containsExactly(7.0);
    assertThat(parts.warnings())
        .satisfiesExactlyInAnyOrder(
            warning -> assertThat(warning).contains("'Description' is read as item"),
            warning -> assertThat(warning).contains("'Qty (scrapped)' is read as quantity"));
  }

  @Test
  void aMisspeltHeaderIsNamedAndNeverGuessed() {
    Parts parts = Parts.of("artcle,quantty,time|Gear,7,1");

    assertThat(parts.table.isUsable()).isFalse();
    assertThat(parts.errors())
        .singleElement(STRING)
        .startsWith("parts.csv, row 1, column item:")
        .contains("'artcle': did you mean item?");
    assertThat(parts.notes()).singleElement(STRING).contains("'quantty' (did you mean quantity?)");
  }

  @Test
  void titlesRepeatedHeadersAndTotalsAreNoDataAndRowsKeepTheirNumbers() {
    // A row that can be read as data is kept, even if its item is called Total.
    Parts parts = Parts.of("Parts in stock,|item,qty|Gear,2|item,qty|Total,3|,5");

    assertThat(parts.texts(ITEM)).containsExactly("Gear", "Total");
    assertThat(parts.table.rows(Parts.MINUTES)).extracting(Row::number).containsExactly(3, 5);
  }

  @Test
  void aGroupsKeyIsCarriedDown() {
    Schema grouped = Parts.SCHEMA.withGroups(ITEM, List.of(ITEM));

    assertThat(new Parts("item,time|Gear,1|,2|Shaft,3|,4", grouped, Map.of()).texts(ITEM))
        .containsExactly("Gear", "Gear", "Shaft", "Shaft");
  }

  @Test
  void aRowThatIsSplitAtADecimalCommaIsRefused() {
    assertThat(Parts.of("item,time|Gear,1|Shaft,2,5|Pin,3").errors())
        .singleElement(STRING)
        .contains("row 3", "'5' has no header above it");
  }

  @Test
  void everyBadCellIsNamedByItsRowAndItsHeaderAsWritten() {
    Parts parts = Parts.of("item,Menge|Gear,few|Shaft,3|Pin,#N/A");

    assertThat(parts.numbers(QUANTITY)).containsExactly(null, 3.0, null);
    assertThat(parts.errors())
        .satisfiesExactly(
            error ->
                assertThat(error)
                    .startsWith("parts.csv, row 2, column Menge: 'few' is not a number"),
            error ->
                assertThat(error)
                    .startsWith("parts.csv, row 4, column Menge: '#N/A' is a spreadsheet error"));
  }

  @Test
  void aColumnOfMistakesIsCutShortAndCounted() {
    Parts parts = Parts.of("item,qty" + "|Gear,few".repeat(25));

    assertThat(parts.numbers(QUANTITY)).containsOnlyNulls();
    assertThat(parts.errors())
        .hasSize(21)
        .last(STRING)
        .endsWith("and 5 more errors in this column");
  }
}
