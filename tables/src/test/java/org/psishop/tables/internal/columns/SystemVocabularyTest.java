package org.psishop.tables.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.psishop.tables.internal.columns.Parts.Field.ITEM;
import static org.psishop.tables.internal.columns.Parts.Field.QUANTITY;
import static org.psishop.tables.internal.columns.Parts.Field.TIME;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.psishop.tables.internal.values.Dialect;
import org.psishop.tables.internal.values.TimeBase;

class SystemVocabularyTest {
  private static final Vocabulary SYSTEM = Parts.WORDS.withSystem(Parts.class, "system-words.txt");

  @Test
  void aSystemsHeaderRanksAfterTheLabelAndBeforeGeneralOnes() {
    assertThat(read("parts", "part,matnr|Gear,4711").texts(ITEM)).containsExactly("4711");
    assertThat(read("parts", "matnr,item|4711,Gear").texts(ITEM)).containsExactly("Gear");
    assertThat(read("parts", "part,qty|Gear,2").texts(ITEM)).containsExactly("Gear");
  }

  @Test
  void aHeaderThatTheSystemListsLosesItsGeneralMeaning() {
    Parts parts = read("parts", "item,amount|Gear,5");

    assertThat(parts.table.has(QUANTITY)).isFalse();
    assertThat(parts.numbers(TIME)).containsExactly(5.0);
    assertThat(Parts.of("item,amount|Gear,5").numbers(QUANTITY)).containsExactly(5.0);
  }

  @Test
  void aHeaderForOneTableLeavesOtherTablesAlone() {
    String rows = "part,material,duration|Gear,5,6";

    assertThat(read("steps", rows).numbers(QUANTITY)).containsExactly(5.0);
    assertThat(read("steps", rows).numbers(TIME)).containsExactly(6.0);
    assertThat(read("parts", rows).table.unknownHeaders()).containsExactly("material", "duration");
    assertThat(read("parts", "material,qty|Gear,5").texts(ITEM)).containsExactly("Gear");
  }

  @Test
  void onlyAUnitThatTheSystemVouchesForNeedsNoWarning() {
    Dialect seconds = Dialect.PLAIN.withTimeBase(new TimeBase("second", 1, 8 * 3600, 40 * 3600));
    Parts own = read("parts", "item,amount|Gear,2");
    Parts general = read("parts", "item,labour|Gear,2");

    assertThat(own.numbers(TIME, seconds)).containsExactly(120.0);
    assertThat(own.warnings()).isEmpty();
    assertThat(general.numbers(TIME, seconds)).containsExactly(7200.0);
    assertThat(general.warnings()).singleElement(STRING).contains("'labour' is read in hours");
  }

  @Test
  void aSystemsCodesStandForUnits() {
    assertThat(read("parts", "item,time,uom|Gear,2,Z1|Shaft,2,min").numbers(TIME))
        .containsExactly(120.0, 2.0);
  }

  @Test
  void aStatusThatTheSystemListsLosesItsGeneralMeaning() {
    assertThat(Parts.WORDS.has("status done", "REL")).isTrue();
    assertThat(SYSTEM.has("status done", "REL")).isFalse();
    assertThat(SYSTEM.has("status done", "Closed")).isTrue();
    assertThat(SYSTEM.terms("status open"))
        .extracting(Vocabulary.Term::name)
        .containsExactly("rel", "created");
  }

  private static Parts read(String table, String rows) {
    return new Parts(
        rows,
        new Schema(table, SYSTEM, Parts.SCHEMA.required(), Parts.SCHEMA.optional()),
        Map.of());
  }
}
