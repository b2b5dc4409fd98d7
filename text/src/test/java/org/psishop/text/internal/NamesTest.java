package org.psishop.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final List<String> KNOWN = List.of("Fräse", "Drill", "M1", "0042");

  @ParameterizedTest
  @CsvSource({"FRASE, Fräse", "dril, Drill", "m-1, M1", "42, 0042"})
  void aTypoGetsTheLikelyName(String typed, String meant) {
    assertThat(Names.hint(typed, KNOWN)).isEqualTo("; did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lathe", "M2"})
  void anotherNameGetsTheChoices(String typed) {
    assertThat(Names.hint(typed, KNOWN)).isEqualTo("; choose from Fräse, Drill, M1, 0042");
  }

  @Test
  void longListsAndNamesAreCutShort() {
    assertThat(Names.list(IntStream.rangeClosed(1, 15).mapToObj(i -> "P" + i).toList()))
        .endsWith("P12 and 3 more");
    assertThat(Names.quoted("x".repeat(81))).isEqualTo("'" + "x".repeat(80) + "...'");
  }
}
