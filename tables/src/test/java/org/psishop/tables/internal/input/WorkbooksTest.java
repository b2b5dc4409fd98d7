package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.tables.internal.values.Dates;

class WorkbooksTest {
  /** One workbook, as LibreOffice saves it in each format. */
  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void everyFormatGivesTheSameCells(String format) {
    Reading reading = Reading.of(Source.read(report(format)));
    assertThat(reading.sheets()).containsOnlyKeys("report");
    assertThat(reading.rows())
        .containsExactly(
            "product|code|time|share|due|setup",
            "Gehäuse|000123|1:30:00|95%|2026-03-02|0",
            "Gehäuse|000124|30 min|12.5%|2026-03-16T14:30|0.25");
    assertThat(reading.told())
        .hasSize(2)
        .anyMatch(told -> told.contains("hidden sheets are not read: 'old'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void aWorkbookThatIsCutShortIsRefused(String format) throws IOException {
    byte[] bytes = Files.readAllBytes(report(format));
    assertThatThrownBy(() -> Reading.of("report", Arrays.copyOf(bytes, bytes.length / 2)))
        .isInstanceOf(TableException.class)
        .hasMessageContaining("not a readable workbook");
  }

  @Test
  void excel2003XmlIsAWorkbook() {
    String xml =
        """
        <?xml version="1.0"?>
        <Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
        <Style ss:ID="f"><NumberFormat ss:Format="Standard"/></Style></Styles>
        <Worksheet ss:Name="old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
        <Worksheet ss:Name="orders"><Table><Column ss:Index="3" ss:StyleID="p"/>
        <Row><Cell ss:MergeDown="1"><Data ss:Type="String">A</Data></Cell>
        <Cell><Data ss:Type="DateTime">2026-03-02T00:00:00.000</Data></Cell>
        <Cell><Data ss:Type="Number">0.5</Data></Cell></Row>
        <Row><Cell ss:Index="2"><Data ss:Type="DateTime">1899-12-31T01:30:00.000</Data></Cell>
        <Cell ss:StyleID="f"><Data ss:Type="Number">2</Data></Cell></Row>
        </Table></Worksheet></Workbook>
        """;
    assertThat(Reading.of("export.xls", xml.getBytes(UTF_8)).sheets())
        .isEqualTo(Map.of("orders", List.of("A|2026-03-02|50%", "A|1:30:00|2")));
  }

  @Test
  void repeatedOpenDocumentCellsCountTowardTheLimit() {
    String content =
        "<document><table name='a'><table-row number-rows-repeated='1000000'><table-cell"
            + " number-columns-repeated='1000'><p>x</p></table-cell></table-row></table></document>";
    assertThatThrownBy(() -> Reading.of("a.ods", XlsxFile.zipped(Map.of("content.xml", content))))
        .hasMessageContaining("3,000,000 cells");
  }

  @Test
  void mergedCellsFillDownButMakeNoRows() {
    String rows =
        "Routings|Routings\nproduct|machine|time\nMetal parts\nA|Saw|1\n|Mill|\nB|Saw|2\n";
    assertThat(
            XlsxFile.of(rows, "A1:C1", "A3:C3", "A4:A5", "C4:C5", "A6:A7", "B6:B7", "C6:C7")
                .read()
                .rows())
        .containsExactly("product|machine|time", "A|Saw|1", "A|Mill|1", "B|Saw|2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [mm]                | 0.0625          | 90 min
          [m]:ss              | 0.0017361111111 | 150 s
          mm:ss.0             | 0.0001446759259 | 12.5 s
          [h]:mm              | 1.5             | 36:00:00
          0 "mins"            | 30              | 30 mins
          0\\ \\m\\i\\n       | 30              | 30 min
          0.0" h";-0.0" h"    | 1.5             | 1.5 h
          0"分"               | 30              | 30 分
          0 "m"               | 30              | 30
          yyyy"年"m"月"d"日"  | 46083           | 2026-03-02
          yyyy-mm-dd h:mm     | 2026-01-05T08:00:00Z | 2026-01-05T08:00
          """)
  void aFormatSaysWhatANumberMeans(String format, String stored, String shown) {
    assertThat(XlsxFile.of(stored).formatted(format).read().rows()).containsExactly(shown);
  }

  @Test
  void japaneseReadingAidsAreNoPartOfAName() {
    assertThat(
            XlsxFile.of("<c t='inlineStr'><is><t>軸</t><rPh><t>ジク</t></rPh></is></c>").read().rows())
        .containsExactly("軸");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<v/>", "<v>0</v>"})
  void aFormulaWithoutItsResultIsCalculated(String stored) {
    String row = "3|<c><f>A1*rates!A1</f>@</c>|<c><f>B1-6</f>@</c>".replace("@", stored);
    assertThat(
            XlsxFile.of(row).sheet("rates", "visible", "2").askingForRecalculation().read().rows())
        .containsExactly("3|6|0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<f>NOSUCH(1)</f><v>0</v>", "<f t='shared' si='0'/><v/>", "<f>A1</f>"})
  void aFormulaThatCannotBeCalculatedIsNeverZero(String formula) {
    Reading reading = XlsxFile.of("<c>" + formula + "</c>").askingForRecalculation().read();
    assertThat(reading.rows()).containsExactly(WorkbookCell.NO_RESULT);
    assertThat(reading.told()).singleElement().asString().contains("formulas", "row 1");
  }

  @Test
  void aZeroThatASpreadsheetCalculatedStays() {
    Reading reading = XlsxFile.of("<c><f>NOSUCH(1)</f><v>0</v></c>").read();
    assertThat(reading.rows()).containsExactly("0");
    assertThat(reading.told()).isEmpty();
  }

  @Test
  void aPlaceholderInAnXlsWorkbookIsCalculated() throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      workbook.createSheet("data").createRow(0).createCell(0).setCellFormula("2*2");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      assertThat(Reading.of("a.xls", bytes.toByteArray()).rows()).containsExactly("4");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hidden", "veryHidden"})
  void aHiddenSheetIsNamedAndNotRead(String state) {
    Reading reading =
        new XlsxFile().sheet("orders", state, "old").sheet("new", "visible", "new").read();
    assertThat(reading.sheets()).containsOnlyKeys("new");
    assertThat(reading.told()).singleElement().asString().contains("hidden", "'orders'");
  }

  @Test
  void halfConvertedDatesAreSwappedBack() {
    Reading reading =
        XlsxFile.of("2026-02-03|2026-06-03\n2026-09-03|13/03/2026\n2026-10-03|20/03/2026").read();
    assertThat(reading.rows())
        .containsExactly("2026-03-02|2026-03-06", "2026-03-09|13/03/2026", "2026-03-10|20/03/2026");
    assertThat(reading.told()).singleElement().asString().contains("swapped", "row 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dd/MM/yyyy", "MM/dd/yyyy"})
  void aWholeYearOfHalfConvertedDatesIsSwappedBack(String layout) {
    DateTimeFormatter text = DateTimeFormatter.ofPattern(layout);
    List<LocalDate> days =
        IntStream.range(0, 120).mapToObj(i -> LocalDate.of(2026, 1, 1).plusDays(3L * i)).toList();
    String converted =
        days.stream()
            .map(
                day ->
                    day.format(
                        day.getDayOfMonth() > 12
                            ? text
                            : DateTimeFormatter.ofPattern("yyyy-dd-MM")))
            .collect(joining("\n"));
    assertThat(XlsxFile.of(converted).read().rows())
        .isEqualTo(
            days.stream()
                .map(day -> day.getDayOfMonth() > 12 ? day.format(text) : day.toString())
                .toList());
  }

  @Test
  void trueDateCellsBesideTextDatesStay() {
    String rows = "2026-03-02\n2026-03-09\n13/03/2026";
    Reading reading = XlsxFile.of(rows).read();
    assertThat(reading.rows()).isEqualTo(rows.lines().toList());
    assertThat(reading.told()).isEmpty();
  }

  @Test
  void oneDateCellCannotShowThatItIsTrue() {
    Reading reading = XlsxFile.of("20/02/2026\n2026-03-02\n25/02/2026").read();
    assertThat(reading.rows()).contains("2026-03-02");
    assertThat(reading.told()).singleElement().asString().contains("swapped", "row 2");
  }

  @Test
  void datesThatMayBeSwappedAreRefusedWhenUsed() {
    String cell = XlsxFile.of("2026-03-04\n19/03/2026").read().rows().get(0);
    assertThatThrownBy(() -> Dates.parse(cell, true)).hasMessageContaining("swapped");
  }

  private static Path report(String format) {
    return Path.of("src/test/resources/workbooks/report." + format);
  }
}
