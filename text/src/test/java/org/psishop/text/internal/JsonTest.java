package org.psishop.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  record Sample(int wipCap, double releaseLead) {}

  @Test
  void aDocumentHasItsFormatAndThenEachPartsFieldsInSnakeCase() {
    assertThat(
            Json.pretty(Json.document(new Sample(3, 1.5), Map.of("day", LocalDate.of(2025, 3, 1)))))
        .isEqualTo(
            """
            {
              "format": 1,
              "wip_cap": 3,
              "release_lead": 1.5,
              "day": "2025-03-01"
            }
            """);
  }

  /** Before Java 19, the JDK writes 2e23 as 1.9999999999999998E23. */
  @Test
  void aDoubleHasItsShortestDigitsOnEveryJava() {
    assertThat(Json.compact(Double.parseDouble("2e23"))).isEqualTo("2.0E23");
  }

  @Test
  void fieldsOfALaterVersionAreIgnored() throws JsonProcessingException {
    assertThat(Json.parse("{\"wip_cap\": 3, \"release_lead\": 2, \"new\": 1}", Sample.class))
        .isEqualTo(new Sample(3, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"wip_cap\": 2.5}", "{\"wip_cap\": 2} {}"})
  void aFractionalCountOrTrailingTextIsRefused(String text) {
    assertThatThrownBy(() -> Json.parse(text, Sample.class))
        .isInstanceOf(JsonProcessingException.class);
  }
}
