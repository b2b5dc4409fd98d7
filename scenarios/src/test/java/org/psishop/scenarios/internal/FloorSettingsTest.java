package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psishop.Fixtures.file;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.Fixtures;
import org.psishop.policy.Policy;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.scenarios.internal.parameters.ParametersTable;
import org.psishop.shop.OrderHistory;
import org.psishop.shop.ReleaseTimes;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.tuning.internal.result.WeeklyText;

/** The settings that say how the floor works today. */
class FloorSettingsTest {
  private static final String CLOCK = "time_unit;hour\nhours;Mon-Fri 06:00-22:00\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mon-Fri 06:00|Mon-Fri 06:00",
        "6 am|Mon-Fri 06:00",
        "daily 05:30|Mon-Fri 05:30",
        "Mon, Thu 06:00 14:00|Mon 06:00 14:00; Thu 06:00 14:00",
        "Mo-Mi 7.15|Mon-Wed 07:15"
      })
  void clockTimesAreReadAsPeopleWriteThem(String written, String meant) {
    assertThat(WeeklyText.of(read(CLOCK + "release_at;" + written).shop().releaseTimes().at()))
        .isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "release_at;Mon-Fri 06:00-14:00|clock times",
        "release_at;Monday|clock times",
        "release_at;25:00|clock times",
        "release_every;0|more than 0",
        "dispatch;lifo|unknown dispatch"
      })
  void aBadValueIsRefusedWithItsRow(String setting, String cause) {
    assertThatThrownBy(() -> read(CLOCK + setting))
        .hasMessageContaining("settings.csv, row 4")
        .hasMessageContaining(cause);
  }

  @Test
  void clockTimesNeedAClockAndNoInterval() {
    assertThatThrownBy(() -> read("release_at;06:00")).hasMessageContaining("needs a clock");
    assertThatThrownBy(() -> read(CLOCK + "release_at;06:00\nrelease_every;8"))
        .hasMessageContaining("contradicts release_every");
  }

  @ParameterizedTest
  @ValueSource(strings = {"release_at;Mon, Thu 06:00", "release_every;2 days"})
  void anExportReadsBackWithThem(String setting) {
    Scenario scenario = read(CLOCK + "dispatch;FIFO\n" + setting);
    Scenario again =
        Fixtures.read(new Source("shop.xlsx", Spreadsheets.xlsx(ScenarioTables.of(scenario))));

    assertThat(again.shop()).isEqualTo(scenario.shop());
    assertThat(again.shop().releaseTimes()).isNotEqualTo(ReleaseTimes.ANY_MOMENT);
    assertThat(again.baseline().dispatch().name()).isEqualTo("fifo");
  }

  @Test
  void parametersFollowTodaysRuleUnlessTheyNameOne() {
    Scenario fifo = read("dispatch;fifo");
    Source byDueDate =
        new Source("p.csv", Spreadsheets.csv(ParametersTable.of(fifo, Policy.onArrival(2))));

    assertThat(
            Fixtures.reader()
                .readParameters(byDueDate, fifo.shop(), fifo.baseline())
                .dispatch()
                .name())
        .isEqualTo("edd");
    assertThat(
            Fixtures.reader()
                .readParameters(
                    file("p.csv", "product,wip_cap,release_lead\nBracket,1,9"),
                    fifo.shop(),
                    fifo.baseline())
                .dispatch()
                .name())
        .isEqualTo("fifo");
  }

  @Test
  void aWholeWeekBeginsOnItsMondayAndIsDueAtItsEnd() {
    Scenario scenario =
        Fixtures.read(
            file("products.csv", Fixtures.PRODUCTS),
            file("settings.csv", "setting;value\n" + CLOCK + "closed;2026-W11"),
            file("orders.csv", "product,arrival,due\nBracket,2026-W10,2026-W12"));

    assertThat(scenario.shop().calendar().start()).isEqualTo(LocalDate.of(2026, 3, 2));
    assertThat(((OrderHistory) scenario.demand()).orders().get(0).due()).isEqualTo(160);
  }

  private static Scenario read(String settings) {
    return Fixtures.read(
        file("products.csv", Fixtures.PRODUCTS),
        file("settings.csv", "setting;value\n" + settings));
  }
}
