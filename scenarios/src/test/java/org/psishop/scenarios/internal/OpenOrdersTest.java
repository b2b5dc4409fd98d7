package org.psishop.scenarios.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.scenarios.internal.orders.OpenOrders;
import org.psishop.shop.OpenOrder;

class OpenOrdersTest {
  /** Each order is "waits", or the number of steps that it has done. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          System Status                    # REL PRT PCNF|CRTD MANC|REL TECO|CRTD DLFL|REL CNF # 0 waits 2
          Release Date                     # 2026-03-20|2026-03-24|2026-03-25|00.00.0000       # 0 0 waits waits
          Release Date,Actual Release Date # 2026-03-20,2026-03-20|2026-03-20,                 # 0 waits
          Release Date,Status              # 2026-03-20,Firm Planned|2026-03-27,Released       # waits 0
          JobReleased,JobClosed            # TRUE,FALSE|FALSE,FALSE|TRUE,TRUE                  # 0 waits
          step                             # 10|Mill||done                                     # 0 1 waits 2
          Current Operation                # 10|20                                             # waits 1
          """)
  void progressIsReadFromWhatTheExportHas(String headers, String cells, String expected) {
    String rows = "|" + cells.strip();
    OpenOrders open =
        new Export().open("product,due," + headers + rows.replace("|", "|A,2026-03-30,"));
    assertThat(open.unusable()).isEmpty();
    assertThat(
            open.orders().stream()
                .map(order -> order.released() ? String.valueOf(order.stepsDone()) : "waits")
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void unusableRowsAreListedApartWithTheirCause() {
    OpenOrders open =
        new Export()
            .open(
                "order,product,due,Status,step|1,A,2026-03-30,Planned,|2,New,2026-03-30,Planned,|3,A,soon,Planned,|4,A,2026-03-30,Axed,|5,A,2026-03-30,On"
                    + " Hold,|6,A,2026-03-30,Released,99");
    assertThat(open.orders()).extracting(own -> own.order().id()).containsExactly("1", "5");
    assertThat(open.orders().get(1).terms().onHold()).isTrue();
    assertThat(open.unusable())
        .extracting(own -> own.order(), own -> own.row(), own -> own.cause().split(":", -1)[0])
        .containsExactly(
            tuple("2", 3, "product"),
            tuple("3", 4, "due"),
            tuple("4", 5, "Status"),
            tuple("6", 7, "step"));
  }

  @Test
  void anOrderWithARowPerOperationIsAtTheFirstThatIsNotFinished() {
    OpenOrders open =
        new Export()
            .open("order,product,due,Operation,Status|1,A,2026-03-30,10,Finished|,,,20,Planned");
    assertThat(open.orders())
        .extracting(OpenOrder::released, OpenOrder::stepsDone)
        .containsExactly(tuple(true, 1));
  }

  @ParameterizedTest
  @CsvSource({"16/03/2026,2026-04-03", "03/16/2026,2026-03-04"})
  void datesAreReadInTheOrderThatTheScenarioShows(String inHistory, String meant) {
    Export export = new Export().with("orders", "product,arrival,due|A,03/03/2026," + inHistory);
    assertThat(export.open("product,due|A,03/04/2026").orders())
        .isEqualTo(export.open("product,due|A," + meant).orders());
  }
}
