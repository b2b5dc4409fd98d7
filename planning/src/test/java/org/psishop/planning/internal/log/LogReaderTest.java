package org.psishop.planning.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.psishop.scenario.InputException;
import org.psishop.shop.Unit;

/** Checks the times of a log, the rows that are left out, and the orders table. */
class LogReaderTest {
  private static final String GOOD =
      Logs.HEADER
          + "A,10,Saw,2026-03-16 08:00,2026-03-16 09:00\n"
          + "B,10,Saw,2026-03-16 09:00,2026-03-16 10:00\n";

  @Test
  void accountsForEveryRow() {
    Logs logs = new Logs();
    Log log =
        logs.read(
            GOOD
                + """
                A,10, s aw,2026-03-16 08:00,2026-03-16 09:00
                C,10,Saw,2026-03-16 08:00,NULL
                C,10,Saw,00.00.0000,2026-03-16 09:00
                C,10,Saw,2026-03-16 09:00,2026-03-16 08:00
                C,10,Saw,2026-03-16 09:00,2026-03-16 09:00
                C,10,,2026-03-16 08:00,2026-03-16 09:00
                ,10,Saw,2026-03-16 08:00,2026-03-16 09:00
                C,10,Saw,2026-03-16 08:00,2062-03-16 09:00
                """);
    assertThat(log.rows().read()).isEqualTo(10);
    assertThat(log.rows().used()).isEqualTo(2);
    assertThat(log.orders()).extracting(LoggedOrder::id).containsExactly("A", "B");
    assertThat(Logs.leftOut(log))
        .containsOnlyKeys(
            "a duplicate",
            "no end",
            "no start",
            "an end before the start",
            "no duration",
            "no machine",
            "no order",
            "a date far from the rest");
    assertThat(logs.reader.warnings())
        .hasSize(8)
        .contains("log.csv: left out 1 of 10 rows for no end (row 5, order C)");
  }

  @Test
  void pairsEventsAroundALostEnd() {
    Log log =
        new Logs()
            .read(
                """
                case,activity,resource,lifecycle,timestamp
                A,Cut,Saw,schedule,0
                A,Cut,Saw,start,1
                A,Cut,Saw,start,5
                A,Cut,Saw,start,6
                A,Cut,Saw,complete,6
                A,Cut,Saw,complete,8
                A,Bend,Press,complete,9
                """);
    assertThat(Logs.reports(log))
        .containsExactly(new Report("Cut", "Saw", 5, 6, 0), new Report("Cut", "Saw", 6, 8, 0));
    assertThat(log.rows().used()).isEqualTo(4);
  }

  @Test
  void refusesABadTimeUnlessToldToSkipIt() {
    String text = GOOD + "C,10,Saw,2026-03-16 08:00,soon";
    assertThatThrownBy(() -> new Logs().read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("log.csv, row 4, column end: 'soon' is not a date");
    assertThat(Logs.leftOut(new Logs("skip_bad_rows=yes").read(text)))
        .containsOnlyKeys("a bad value under 'end'");
  }

  @Test
  void neverGuessesTheOrderOfDayAndMonth() {
    String text = Logs.HEADER + "A,10,Saw,03/04/2026 08:00,03/04/2026 09:00\n";
    assertThatThrownBy(() -> new Logs("skip_bad_rows=yes").read(text))
        .hasMessageContaining("date_order");
    assertThat(Logs.reports(new Logs("date_order=mdy").read(text)).get(0).start())
        .isEqualTo(Logs.at("2026-03-04T08:00"));
    assertThatThrownBy(
            () ->
                new Logs("skip_bad_rows=yes")
                    .read(text + "A,20,Saw,13/04/2026 08:00,04/13/2026 09:00"))
        .hasMessageContaining("the other way round");
  }

  @Test
  void checksTheSettings() {
    assertThat(new Logs().read(Logs.HEADER + "A,10,Saw,0,1.5").unit()).isEqualTo(Unit.PERIOD);
    assertThat(new Logs("time_unit=minutes").read(GOOD).unit()).isEqualTo(Unit.MINUTE);
    assertThat(new Logs("serial_dates=no").read(Logs.HEADER + "A,10,Saw,46000,46001").dated())
        .isFalse();
    assertThatThrownBy(() -> new Logs("time_unit=period").read(GOOD))
        .hasMessageContaining("has dates");
    assertThatThrownBy(() -> new Logs("horizon=5"))
        .hasMessageContaining("not a setting for reading a log");
  }

  @Test
  void warnsOfADurationWithNoUnit() {
    Logs logs = new Logs();
    logs.read("order,machine,start,duration\nA,Saw,2026-03-16 08:00,90");
    assertThat(logs.reader.warnings()).singleElement().asString().contains("is read in hours");
  }

  @Test
  void readsAMomentOnTheLogsScale() {
    Logs logs = new Logs();
    logs.read(GOOD);
    assertThat(logs.reader.moment("2026-03-17")).isEqualTo(Logs.at("2026-03-17T00:00"));
    assertThatThrownBy(() -> logs.reader.moment("12")).hasMessageContaining("option 'until'");
    logs.read(Logs.HEADER + "A,10,Saw,0,1.5");
    assertThat(logs.reader.moment("12.5")).isEqualTo(12.5);
    assertThatThrownBy(() -> logs.reader.moment("2026-03-17")).hasMessageContaining("not a number");
  }

  @Test
  void letsTheOrdersTableWin() {
    String log =
        "Case ID,machine,start,end,product,qty\n007,Saw,2026-03-16 08:00,2026-03-16 09:00,Pin,5";
    Logs logs = new Logs();
    LoggedOrder order =
        logs.read(log, "Case ID,Item,Order date,Due date\n7,Shaft,2026-03-02,2026-03-20")
            .orders()
            .get(0);
    assertThat(order)
        .isEqualTo(
            new LoggedOrder(
                "007",
                "Shaft",
                5.0,
                Logs.at("2026-03-02T00:00"),
                Logs.at("2026-03-20T23:59:59"),
                order.reports()));
    assertThat(logs.notes).contains("orders.csv: has 1 of the log's 1 orders");
    logs.read(log, "order,product\nX,Shaft");
    assertThat(logs.reader.warnings()).singleElement().asString().contains("none of its orders");
  }
}
