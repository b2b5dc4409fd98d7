package org.psishop.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.Fixtures;
import org.psishop.scenario.Scenario;
import org.psishop.scenarios.internal.export.ScenarioTables;
import org.psishop.shop.Product;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.Spreadsheets;

class ErpLayoutsTest {
  private static final String ORDERS = "order,product,arrival,due,quantity";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Materialnummer;Vorgang;Arbeitsplatz;Basismenge;Rüstzeit;Einheit;Maschinenzeit;Einheit|A;0010;Saw;100;30;MIN;10;STD|A;0020;Mill;10;1;H;150;MIN|B;0010;Mill;1;2;H;0;MIN",
        "JobOper_PartNum,JobOper_OprSeq,ResourceGrpID,ProdStandard,StdFormat,StdBasis,EstSetHours|A,10,Saw,10,PH,E,0.5|A,20,Mill,25,HP,C,1|B,10,Mill,1.5,HR,E,0.5",
        "Routing No.,Operation No.,Type,No.,Setup Time,Run Time,Lot Size|A,10,Work"
            + " Center,Saw,0.5,1,10|A,20,Work Center,Mill,1,0.25,0|B,10,Work Center,Mill,2,0,1",
        "ID,Item,Item Code (Items),Operation (Operations),Workstation (Operations),Operation Time"
            + " (Operations),Fixed Time (Operations),Setup"
            + " Min|BOM-1,A,Steel,Cut,Saw,6,0,30|,,Paint,Face,Mill,15,0,60|,,Screw,,,,,|BOM-2,B,Steel,Face,Mill,120,1,",
        "Product,Operations/Operation,Operations/Work Center,Operations/Duration (minutes),Setup"
            + " (h)|[X1] A,Cut,Saw,6,0.5|,Face,Mill,15,1|[X2] B,Face,Mill,0,2",
        "Item,Op,Machine,Run,Setup,Time"
            + " Unit|A,OP20,Mill,15,60,min|a,OP10,Saw,0.1,0.5,h|B,OP10,MILL,0,2,Hours",
        "product,step,machine,time,setup|A,,,,|,10,Saw,0.1,0.5|,20,Mill,0.25,1|Total"
            + " A,,,0.35,1.5|B,,,,|,10,Mill,0,2|Total B,,,0,2|,,,0.35,3.5|Page 1 of 1,,,,",
        "product,machine,time,setup|,,[min/100"
            + " pcs],[h]|A,Saw,600,0.5|A,Mill,1500,1|A,Summe,2100,1.5|B,Mill,0,2",
        "product,step,machine,time,setup,Fixed Time|A,10,Saw,10 pcs/h,0.5,|A,20,Mill,15"
            + " Minuten,0.75,0.25|B,10,Mill,,,2",
        "Material,Operation,Work"
            + " Center,Setup,Unit,Machine,Unit,Labor,Unit|A,10,Saw,30,MIN,6,MIN,1,H|A,20,Mill,1,H,15,MIN,1,H|B,10,Mill,2,H,0,MIN,1,H",
        "product,step,machine,time,setup|,-,,-,-|A,10,Saw,0.1,0.5|A,20,Mill,0.25,1|B,10,Mill,0,2|Total,40,,0.35,3.5",
        "product,step,machine,time (actual),Run"
            + " Time,setup|A,10,Saw,9,0.1,0.5|A,20,Mill,9,0.25,1|B,10,Mill,9,0,2"
      })
  void routingsReadAsTheCleanOnes(String rows) {
    assertThat(new Export().with("routings", rows).read().shop())
        .isEqualTo(new Export().read().shop());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Auftrag;Material;Erfasst am;Eckstarttermin;Eckendtermin;Sollmenge;Gelieferte"
            + " Menge;Systemstatus|1;A;02.03.2026;09.03.2026;16.03.2026;10;9;TABG GLFT"
            + " LÖVM|2;A;03.03.2026;09.03.2026;17.03.2026;20;0;FREI"
            + " DRUC|9;A;01.03.2026;09.03.2026;17.03.2026;20;0;EROF"
            + " LÖVM|3;B;04.03.2026;09.03.2026;18.03.2026;5;0;EROF|*;;;;;55;9;",
        "Reference,Product,Created on,Deadline,Quantity To Produce,State|1,[X1]"
            + " A,2026-03-02,2026-03-16 00:00:00,10,Done|2,[X1] A,2026-03-03,2026-03-17"
            + " 00:00:00,20,To Close|3,[X2] B,2026-03-04,2026-03-18"
            + " 00:00:00,5,Confirmed|4,Gone,2026-03-04,,5,Cancelled",
        "JobNum,PartNum,CreateDate,ReqDueDate,ProdQty,OprSeq,Voided|1,A,3/2/2026,3/16/2026,10,10,FALSE|,,,,,20,|2,A,3/3/2026,3/17/2026,20,10,FALSE|2,A,3/3/2026,3/17/2026,20,20,FALSE|3,B,3/4/2026,3/18/2026,5,10,FALSE|4,B,3/4/2026,3/18/2026,5,10,TRUE",
        ORDERS
            + "|Product:"
            + " A,,,,|1,,2026-03-02,2026-03-16,10|2,,2026-03-03,2026-03-17,20|Subtotal,,,,30|Product:"
            + " B,,,,|3,,2026-03-04,2026-03-18,5|,,,,35",
        ORDERS
            + "|,A,,,30|1,A,2026-03-02,2026-03-16,10|2,A,2026-03-03,2026-03-17,20|3,B,2026-03-04,2026-03-18,5|,B,,,5|Printed"
            + " by planning,,,,",
        "product,order,arrival,due,quantity|A,1,2026-03-02,2026-03-16,10|,2,2026-03-03,2026-03-17,20|A"
            + " Total,,,,30|B,3,2026-03-04,2026-03-18,5",
        "Order No,Item,Order Date,Due Date,Due Date (original),Qty (scrapped),Qty To"
            + " Manufacture,Status,Status|1,A,2026-03-02,2026-03-16,2026-03-09,1,10,,a|2,A,2026-03-03,2026-03-17,2026-03-09,1,20,,b|3,B,2026-03-04,2026-03-18,2026-03-09,1,5,,c"
      })
  void ordersReadAsTheCleanOnes(String rows) {
    assertThat(new Export().with("orders", rows).read().demand())
        .isEqualTo(new Export().read().demand());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          orders   # product,arrival,due,Good Qty|A,2026-03-02,2026-03-16,7 # 'Good Qty' is ignored, so every quantity is 1
          orders   # product,arrival,due,Status|A,2026-03-02,2026-03-16,Done|A,2026-03-02,2026-03-16,Axed # row 3: the status 'Axed' is not known
          orders   # product,arrival,due,Phase|A,2026-03-02,2026-03-16,Storniert # 'Phase' is ignored, so orders that it marks as cancelled still count
          orders   # product,arrival,due|A,2026-03-02,1970-01-01 # row 2: the due date '1970-01-01' is before
          orders   # product,Planned Start Date,due|A,2026-03-02,2026-03-16 # 'Planned Start Date' is read as arrival
          orders   # order,product,arrival,due|1,A,2026-03-02,2026-03-16|1,A,2026-03-02,2026-03-16 # row 3: order '1' is also in row 2
          orders   # product,arrival,due,Darab,Priority|A,2026-03-02,2026-03-16,7,1|A,2026-03-02,2026-03-16,40,3 # 'Darab' is ignored, so every quantity is 1
          machines # machine,Working Hours|Saw,Standard 40 hours/week|Mill, # row 2: 'Standard 40 hours/week' gives no times
          machines # machine,Capacity|Saw,40|Mill,80 # every work centre is one machine
          machines # machine,Efficiency of last year|Saw,85|Mill,100 # 'Efficiency of last year' is ignored
          routings # product,machine,time,Prep. Setup|A,Saw,1,2|B,Saw,1,2 # every setup takes no time
          routings # product,machine,Duration|A,Saw,1|B,Saw,1 # is read in hours, but some systems write it in minutes
          routings # product,step,machine,time|A,10,Saw,1|A,10,Mill,1|A,20,Saw,2|B,10,Saw,1 # row 3: this step of 'A' has no number of its own
          """)
  void whatMayChangeTheAnswerIsTheOnlyWarningAndComesFirst(String table, String rows, String text) {
    Export export = new Export().with(table, rows);
    export.read();
    assertThat(export.warnings()).singleElement().asString().contains(text);
    assertThat(export.told.get(0)).contains(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          orders   # product,step,machine,time|A,10,Saw,1|A,20,Saw,1 # looks like a table of routings
          products # order,product,arrival,due|1,A,1,2|2,A,1,2 # looks like a table of orders
          orders   # order,arrival,due|1,1,2|2,1,2 # column product: this column is missing
          orders   # product,arrival,due|X,1,2|Y,1,2|Z,1,2 # nothing under 'product' is a known product
          orders   # product,arrival,due|A,1,2|,1,2|B,1,2 # is empty; every row needs its product (option 'skip-bad-rows'
          routings # product,step,machine,time|A,10,Saw,1|A,20,Mill,1|A,10,Mill,2|B,10,Saw,1 # row 4, column step: '10' is a duplicate of row 2
          routings # product,Version,machine,time|A,1,Saw,1|A,2,Mill,1|B,1,Saw,1 # 'A' has a second routing
          routings # product,machine,time|A,Saw,1 # row 4, column product: 'B' has no routing
          machines # product,step,machine,time|A,10,Saw,1|B,10,Saw,1 # looks like a table of routings
          machines # machine,count|Saw,1|Mil,2 # did you mean 'Mil'
          """)
  void whatCannotBeReadGetsOneMessage(String table, String rows, String text) {
    Export export = new Export().with(table, rows);
    assertThat(export.errors()).singleElement().asString().contains(text);
    assertThat(export.warnings()).noneMatch(warning -> warning.contains("also in row"));
  }

  @Test
  void aProductCalledTotalSurvivesBesideATotalRow() {
    Export export =
        new Export()
            .with("products", "product,holding_cost,backlog_cost|A,1,2|Total,1,2|Screw,,|Sum,2,4")
            .with("routings", "product,machine,time|A,Saw,1|Total,Saw,1|Total,,2")
            .with("orders", "product,arrival,due,quantity|A,1,9,2|Total,2,9,2|Total,,,4");
    assertThat(export.read().shop().products())
        .extracting(Product::name)
        .containsExactly("A", "Total");
    assertThat(export.read().demand().byProduct()).hasSize(2);
  }

  @Test
  void itemsShareARoutingByItsNumberAndMachinesGoByCodeOrName() {
    Export export =
        new Export()
            .without("products")
            .without("routings")
            .with("Items", "No.,Routing No.,holding_cost,backlog_cost|A,R1,1,2|B,R1,1,2")
            .with("Routings", "No.,Description|R1,Turned parts")
            .with(
                "Routing Lines (1)",
                "Routing No.,Operation No.,Work Center No.,Run Time|R1,10,100,1|R1,20,Mill,2")
            .with("Work Centers (2)", "No.,Name,Capacity|0100,Saw,1|0200,Mill,3|Total,,4");
    assertThat(export.read().shop().products())
        .extracting(own -> own.work(1))
        .containsExactly(3.0, 3.0);
    assertThat(export.read().shop().machines()).extracting(WorkCentre::count).containsExactly(1, 3);
  }

  @Test
  void theEncodingSettingAppliesToEveryFile() {
    Charset czech = Charset.forName("windows-1250");
    ScenarioReader reader = Fixtures.reader();
    Scenario scenario =
        reader.read(
            Fixtures.bundle(
                new Source(
                    "products.csv", Fixtures.PRODUCTS.replace("Housing", "Hřídel").getBytes(czech)),
                Fixtures.file("settings.csv", "setting,value\nencoding,cp1250\n")));
    Source parameters =
        new Source("p.csv", "product,wip_cap,release_lead\nHřídel,3,9\n".getBytes(czech));
    assertThat(scenario.shop().productIndex()).containsKey("Hřídel");
    assertThat(
            reader
                .readParameters(parameters, scenario.shop(), scenario.baseline())
                .products()
                .get(1)
                .wipCap())
        .isEqualTo(3);
    assertThat(reader.warnings()).isEmpty();
  }

  @Test
  void aMappedHeaderWinsAndKeepsItsUnit() {
    Export export =
        new Export()
            .with(
                "routings",
                "product,Work Center,Machine,time,Minutes per piece|A,Saw,30,9,6|B,Saw,0,9,30")
            .mapping("setup", "Machine")
            .mapping("time", "Minutes per piece");
    assertThat(export.read().shop().products())
        .extracting(own -> own.work(1))
        .containsExactly(30.1, 0.5);
  }

  @Test
  void skippedRowsAreCounted() {
    Export export =
        new Export()
            .with("settings", "setting,value|skip_bad_rows,yes")
            .with("orders", "product,arrival,due|A,1,2|Freight,1,2|B,1,|B,3,9");
    export.read();
    assertThat(export.warnings())
        .singleElement()
        .asString()
        .contains("orders.csv, row 3", "2 of 4 rows", "likewise row 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"example-1", "example-5", "plant"})
  void whatIsExportedReadsBackWithNoNote(String name) {
    List<String> told = new ArrayList<>();
    ScenarioReader.plain(told::add)
        .read(
            Fixtures.bundle(
                Spreadsheets.csvFiles(ScenarioTables.of(Fixtures.example(name))).entrySet().stream()
                    .map(file -> new Source(file.getKey(), file.getValue()))
                    .toArray(Source[]::new)));
    assertThat(told).isEmpty();
  }
}
