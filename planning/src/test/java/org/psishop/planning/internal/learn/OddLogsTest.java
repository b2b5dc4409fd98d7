package org.psishop.planning.internal.learn;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LogReader;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Source;

/** Checks that the least and the oddest logs give a scenario that reads back and runs. */
class OddLogsTest {
  private static final String HEADER = "order,operation,machine,start,end\n";

  static Stream<String> logs() {
    return Stream.of(
        "A,10,Saw,0,1",
        "A,10,Saw,0.0000001,0.0000002",
        "A,10,Saw,2026-01-05 08:00,2026-01-05 09:00",
        "A,10,Saw,2026-01-04 23:50,2026-01-05 00:00",
        "A,10,Saw,2026-01-05,2026-01-06",
        "A,10,Saw,1,2\nA,20,Mill,4,7\nA,30,Saw,7,8",
        "A,10,Saw,1,2\nA,20,Mill,2,2\nB,20,Mill,3,3",
        rows(i -> "Saw," + i + "," + (i + 1)),
        rows(i -> "Saw,3,4"),
        rows(i -> "M" + i % 3 + ",2026-01-05 08:00,2026-01-05 09:00"),
        rows(i -> "M" + i % 3 + "," + minute(8 * i) + "," + minute(8 * i + 7)),
        rows(i -> "M" + i % 3 + "," + day(i) + "," + day(i + i % 3)));
  }

  @ParameterizedTest
  @MethodSource("logs")
  void givesAScenarioThatFinishesEveryOrder(String rows) {
    Log log = read(rows);
    assertRuns(Learner.learn(log, null), log.orders().size());
  }

  @ParameterizedTest
  @MethodSource("logs")
  void aCutPastTheEndLeavesNothingToPredict(String rows) {
    Log log = read(rows);
    Learner.Learned learned = Learner.learn(log, LogWindow.of(log).to() + 1e7);
    assertRuns(learned, log.orders().size());
    assertThat(learned.result().outOfSample()).isNull();
    assertThat(requireNonNull(learned.open()).rows()).isEmpty();
  }

  @Test
  void aCutAtTheFirstStartIsRefused() {
    assertThatThrownBy(() -> Learner.learn(read("A,10,Saw,3,4"), 3.0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing is left to learn from");
  }

  private static void assertRuns(Learner.Learned learned, int orders) {
    assertThat(TrueShop.listed(Written.scenario(learned)).trace())
        .hasSize(orders)
        .allMatch(order -> order.finish() != null);
    assertThat(learned.result().toString()).doesNotContain("NaN", "Infinity");
  }

  /** Thirty orders of two steps each. */
  private static String rows(IntFunction<String> machineAndTimes) {
    return IntStream.range(0, 60)
        .mapToObj(i -> "O" + i / 2 + "," + (10 + 10 * (i % 2)) + "," + machineAndTimes.apply(i))
        .collect(Collectors.joining("\n"));
  }

  private static LocalDate day(int days) {
    return LocalDate.of(2026, 1, 5).plusDays(days);
  }

  private static LocalDateTime minute(int minutes) {
    return day(0).atTime(8, 0).plusMinutes(minutes);
  }

  private static Log read(String rows) {
    return new LogReader(List.of(), List.of(), note -> {})
        .read(new Source("log.csv", (HEADER + rows).getBytes(StandardCharsets.UTF_8)), null);
  }

  @Test
  void aLogInWhichNothingTakesTimeIsRefused() {
    assertThatThrownBy(() -> read(rows(i -> "Saw," + day(i) + "," + day(i))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no duration");
  }
}
