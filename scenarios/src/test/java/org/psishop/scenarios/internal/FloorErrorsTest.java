package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psishop.tuning.internal.space.ShopLimits;

/** Contradictions, doubts and size limits in the tables of the full shop, each with its place. */
class FloorErrorsTest {
  private static final String ROUTINGS =
      "product,step,machine,time,alternative,wait,rework,order|B,10,Mill,1|A,10,Saw,1|";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A,20,Mill,1,yes             ; 4, column alternative ; no other row with that number
          A,,Mill,1,yes               ; 4, column alternative ; needs the number of its step
          A,10,Mill,1,Lathe           ; 4, column alternative ; is not yes or no
          A,10,Mill,1|A,10,Lathe,1,x  ; 5, column alternative ; rows 3 and 4 are both step 10
          A,10,Saw,2,yes              ; 4, column machine     ; already does this step
          A,10,,,yes,8                ; 4, column machine     ; an outside step cannot
          A,10,Mill,0,yes             ; 4, column time        ; skip the step
          A,20,,,,0                   ; 4, column machine     ; is empty
          A,20,,1,,8                  ; 4, column machine     ; is empty
          A,20,Mill,1,,-1             ; 4, column wait        ; -1
          A,20,,,,8,0.1               ; 4, column rework      ; needs a machine
          A,20,Mill,1,,,1             ; 4, column rework      ; limit of 0.95
          A,20,Mill,1,,,,#REF!        ; 4, column order       ; spreadsheet error
          """)
  void inTheRoutings(String rows, String place, String cause) {
    assertRefused(
        new Export().with("routings", ROUTINGS + rows), "routings.csv, row " + place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          machines    ; machine,batch_min|Saw,4                  ; 2, column batch_min ; needs a batch
          machines    ; machine,batch,batch_min|Saw,3,4          ; 2, column batch_min ; more than the batch
          machines    ; machine,batch,batch_wait|Saw,3,4         ; 2, column batch_wait ; needs a batch_min
          machines    ; machine,crew|Saw,Setters                 ; 2, column crew ; needs a crews table
          machines    ; machine,attended|Saw,setup               ; 2, column attended ; needs a crew
          machines    ; machine,time_distribution|Saw,gamma      ; 2, column time_distribution ; needs a time_cv
          machines    ; machine,distribution,time_cv|Saw,uniform,1 ; 2, column time_cv ; at most 0.577
          crews       ; crew,count|S,1|S,2                       ; 3, column crew ; row 2
          crews       ; crew,count|S,0                           ; 2, column count ; 1 or more
          crews       ; crew,count|S,10001                       ; 2, column count ; too many
          changeovers ; machine,from,to,time|Oven,A,B,1          ; 2, column machine ; unknown machine
          changeovers ; machine,from,to,time|Saw,A,red,1         ; 2, column to ; no routing has the family
          changeovers ; machine,from,to,time|Saw,A,,1|Saw,A,*,2  ; 3, column machine ; in row 2 already
          routings    ; product,step,machine,time,alternative|A,1,Saw,1,1|A,1,Mill,1,2|B,1,Saw,1,1 ; 3, column alternative ; one version
          """)
  void inOtherTables(String table, String rows, String place, String cause) {
    assertRefused(new Export().with(table, rows), table + ".csv, row " + place, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "Saw:3 or saw:4,a machine twice",
    "Saw:3 or Mill:0,takes no time",
    "Saw:3 or Mill,not machine:time"
  })
  void inARouteCell(String route, String cause) {
    assertRefused(withRoute(route), "products.csv, row 2, column route", cause);
  }

  @Test
  void betweenTables() {
    assertRefused(
        new Export().with("routings", ROUTINGS + "B,10,Saw,1,,,,1"),
        "orders.csv, row 2, column product",
        "contradicts routings.csv, row 4");
    assertRefused(
        new Export().with("routings", "product,machine,time,order|B,Saw,1,|A,Saw,1,1"),
        "orders.csv, row 3, column product",
        "only for single orders");
    assertRefused(
        new Export()
            .with("crews", "crew,count|Setters,1")
            .with("machines", "machine,crew|Saw,Seters"),
        "machines.csv, row 2, column crew",
        "Setters");
  }

  @Test
  void pastASizeLimit() {
    assertRefused(
        new Export()
            .with(
                "routings", ROUTINGS + rows(ShopLimits.ALTERNATIVES, i -> "A,10,M" + i + ",1,yes")),
        "routings.csv, row 3, column machine",
        "alternatives");
    assertRefused(
        new Export()
            .with(
                "routings",
                ROUTINGS + rows(ShopLimits.ROUTE_STEPS + 1, i -> "A," + i + ",Saw,1,,,,2")),
        "routings.csv, row 4, column order",
        "operations");
    assertRefused(
        new Export().with("crews", "crew,count|" + rows(ShopLimits.CREWS + 1, i -> "C" + i + ",1")),
        "crews.csv",
        "crews");
    assertRefused(
        new Export()
            .with("changeovers", "machine,time|" + rows(ShopLimits.CHANGEOVERS + 1, i -> "Saw,1")),
        "changeovers.csv",
        "limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          routings ; product,machine,time,Wait time|A,Saw,1,4|B,Saw,1,0 ; is read as wait
          routings ; product,step,machine,time,order|A,1,Saw,1|A,2,Mill,1|B,1,Saw,1|A,2,Mill,3,1 ; the only step of order
          machines ; machine,Batch size|Saw,50 ; is read as batch
          machines ; machine,Team|Saw,Red ; no machine waits for a person
          machines ; machine,Crew|Saw,2 ; no machine waits for a person
          crews    ; crew,count,shift|S,1,early ; every crew works whenever
          """)
  void aDoubtfulReadingIsWarnedOf(String table, String rows, String warning) {
    assertWarned(new Export().with(table, rows), warning);
  }

  @Test
  void aMachineThatSoundsLikeSomethingElseIsWarnedOf() {
    assertWarned(withRoute("Saw or Mill:3"), "is read as one machine");
    assertWarned(withRoute("Saw:3 > outside:8"), "a wait and no machine");
  }

  private static Export withRoute(String route) {
    return new Export()
        .without("routings")
        .with(
            "products", "product,route,holding_cost,backlog_cost|A," + route + ",1,2|B,Saw:1,1,2");
  }

  private static String rows(int count, IntFunction<String> row) {
    return String.join("|", IntStream.rangeClosed(1, count).mapToObj(row).toList());
  }

  private static void assertRefused(Export export, String place, String cause) {
    assertThat(export.errors())
        .anySatisfy(error -> assertThat(error).startsWith(place).contains(cause));
  }

  private static void assertWarned(Export export, String warning) {
    export.read();
    assertThat(export.warnings()).anyMatch(text -> text.contains(warning));
  }
}
