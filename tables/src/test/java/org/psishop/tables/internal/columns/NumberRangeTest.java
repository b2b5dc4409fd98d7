package org.psishop.tables.internal.columns;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.psishop.tables.internal.values.Numbers;

class NumberRangeTest {
  @Test
  void aTrailingMinusIsCalledNegative() {
    assertThatThrownBy(
            () -> NumberRange.COUNT.check(Numbers.parse("5-", ignored -> null).doubleValue()))
        .hasMessageContaining("negative");
  }
}
