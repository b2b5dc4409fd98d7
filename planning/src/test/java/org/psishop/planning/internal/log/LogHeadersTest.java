package org.psishop.planning.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psishop.shop.Unit;

/** Checks that one night's report reads the same in each system's export. */
class LogHeadersTest {
  static Stream<String> exports() {
    return Stream.of(
        "Case ID,Activity,Resource,Start Timestamp,Complete Timestamp\n"
            + "A,10,Saw,2026/03/16 22:30:00.000,2026/03/17 01:00:00.000",
"""
case:concept:name,concept:name,org:resource,lifecycle:transition,time:timestamp
A,10,Saw,complete,2026-03-17T01:00:00+01:00
A,10,Saw,start,2026-03-16T22:30:00+01:00
""",
        "Order,Case ID,Step,Machine,Start,Duration （min）\n1,A,10.0,Saw,2026-03-16 22:30,150",
        "case:concept:name,concept:name,org:resource,start_timestamp,time:timestamp\n"
            + "A,10,Saw,2026-03-16 22:30,2026-03-17 01:00",
        "AUFNR;VORNR;ARBPL;BUDAT;ISDD;ISDZ;IEDD;IEDZ;STOKZ;STZHL\n"
            + "A;10;Saw;20260320;20260316;223000;20260317;010000;;00000000",
        "Auftrag;Vorgang;Arbeitsplatz;Maschine;Startdatum;Startzeit;Enddatum;Endzeit\n"
            + "A;10;Saw;S2;16.03.2026;22:30:00;17.03.2026;01:00:00",
        "Auftrag;AFO;Maschine;Datum;Von;Bis\nA;10;Saw;16.03.26;22:30;1:00",
        "JobNum,OprSeq,ResourceGrpID,ResourceID,LaborType,ClockInDate,ClockinTime,ClockOutTime,LaborHrs\n"
            + "A,10,Saw,S2,P,3/16/2026 12:00:00 AM,22.50,1.00,2.2",
        "Work Order,Manufacturing Order,Work Center,Start,End,Real Duration,Status\n"
            + "10,A,Saw,2026-03-16 22:30:00,2026-03-17 01:00:00,120,Finished",
        "ID,Work Order,Operation,Workstation,Actual Start Date,Actual End Date,From Time (Time"
            + " Logs),To Time (Time Logs)\n"
            + "J1,A,10,Saw,2026-03-16 20:00,2026-03-17 05:00,2026-03-16 22:30,2026-03-17 01:00",
        "Posting Date,Order No.,Operation No.,Work Center No.,Starting Time,Ending Time\n"
            + "3/16/2026,A,10,Saw,10:30:00 PM,1:00:00 AM",
        "Order,Step,Machine,Start,End,Actual Start,Actual End\n"
            + "A,10,Saw,2026-03-02 08:00,2026-03-02 09:00,2026-03-16 22:30,2026-03-17 01:00",
        "Order,Step,Machine,Start,Start Time,Duration (min)\nA,10,Saw,2026-03-16,22:30,150",
        "Order,Step,Machine,End,Duration\nA,10,Saw,2026-03-17 01:00,2:30:00",
        "order,step,machine,start,end,start_date,end_date\n"
            + "A,10,Saw,3.5,6,2026-03-16 22:30,2026-03-17 01:00",
        "order,step,machine,start,end\nA,10,Saw,46097.9375,46098.0416666667",
        "order,step,machine,start,end\nA,10,Saw,1773700200,1773709200000",
        "order,step,machine,start,end\nA,10,Saw,20260316223000,20260317010000");
  }

  @ParameterizedTest
  @MethodSource("exports")
  void readsTheSameReport(String export) {
    Log log = new Logs().read(export);
    assertThat(log.unit()).isEqualTo(Unit.HOUR);
    assertThat(log.orders().get(0).id()).isEqualTo("A");
    assertThat(Logs.reports(log))
        .containsExactly(
            new Report("10", "Saw", Logs.at("2026-03-16T22:30"), Logs.at("2026-03-17T01:00"), 0));
  }

  @Test
  void findsSetupByTypeOperationOrTime() {
    Log log =
        new Logs()
            .read(
                """
                order,operation,machine,start,end,type,setup time
                A,Cut,Saw,0,2,S,
                A,Cut,Saw,2,4,Rüsten,
                A,Set-up cut,Saw,4,6,,
                A,Cut,Saw,6,8,P,0.5
                A,Settle,Saw,8,9,Scrap,
                """);
    assertThat(Logs.reports(log))
        .extracting(Report::setup)
        .containsExactly(2.0, 2.0, 2.0, 0.5, 0.0);
  }

  @Test
  void addsSetupToARunTime() {
    Log log = new Logs().read("order,machine,start,setup time,run time\nA,Saw,1,2,3");
    assertThat(Logs.reports(log)).containsExactly(new Report("", "Saw", 1, 6, 2));
  }

  @Test
  void takesTheOrdersQuantityAndNotTheReports() {
    Log log =
        new Logs()
            .read("order,machine,start,end,Quantity,Order Qty\nA,Saw,0,1,2,8\nA,Saw,1,2,50,10");
    assertThat(log.orders().get(0).quantity()).isEqualTo(10);
  }

  @Test
  void takesTheUsersHeaders() {
    String text = "Ticket,Work Center,Cell,start,end\nA,Cutting,Saw,0,1";
    Logs plain = new Logs();
    assertThatThrownBy(() -> plain.read(text)).hasMessageContaining("order=HEADER");
    assertThat(plain.reader.unmapped().get(0).headers()).containsExactly("Ticket", "Cell");
    assertThat(Logs.reports(new Logs("column order=Ticket", "column machine=Cell").read(text)))
        .extracting(Report::machine)
        .containsExactly("Saw");
    assertThatThrownBy(() -> new Logs("column order=Ticket", "column machine=Cel").read(text))
        .hasMessageContaining("there is no header 'Cel'");
  }
}
