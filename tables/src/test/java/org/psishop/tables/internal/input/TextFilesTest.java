package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.tables.internal.values.BadValue;

class TextFilesTest {
  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, ブラケット ハウジング 軸",
    "Shift_JIS, 椅子 天板 机",
    "Shift_JIS, ﾌﾞﾗｹｯﾄ ﾊｳｼﾞﾝｸﾞ ｼｬﾌﾄ",
    "windows-31j, 旋盤① ポンプ 表面処理",
    "GBK, 支架 外壳 轴",
    "GBK, 车床 铣床 齿轮A型",
    "Big5, 支架 外殼 齒輪",
    "EUC-KR, 브래킷 하우징 축",
    "windows-1251, Кронштейн Корпус Вал",
    "windows-1251, КОРПУС ВТУЛКА ОСЬ",
    "windows-1250, Łożysko Wałek Śruba",
    "windows-1250, Hřídel Těleso Držák",
    "windows-1250, Csapágy Fedél Ütköző Főtengely"
  })
  void aFewNamesShowTheirEncoding(String encoding, String names) {
    Reading reading = Reading.of(products(names, encoding));
    assertThat(reading.rows()).containsExactly(rowsOf(names));
    assertThat(reading.told()).singleElement().asString().contains("'encoding'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gehäuse",
        "Säge Fräse Größe",
        "GEHÄUSE ÖLWANNE",
        "Pièce Arrière Charnière Glissière Crémaillère",
        "Piñón Válvula",
        "Peça Fixação Botões",
        "Rør Bøsning Dæksel",
        "Ø20 90° 5µm",
        "Pää Ylä",
        "£5 ½"
      })
  void westernNamesStayWesternWithoutAWarning(String names) {
    Reading reading = Reading.of(products(names, "windows-1252"));
    assertThat(reading.rows()).containsExactly(rowsOf(names));
    assertThat(reading.told())
        .singleElement()
        .asString()
        .contains("Windows-1252")
        .doesNotContain("doubt");
  }

  @Test
  void anEncodingInDoubtIsWarnedOfAndCanBeSet() throws BadValue {
    Source greek = products("Άξονας Γρανάζι Βάση", "windows-1253");
    assertThat(Reading.of(greek).told())
        .singleElement()
        .asString()
        .contains("in doubt", "the setting 'encoding'");
    Reading set = Reading.of(greek.inEncoding(Source.charsetNamed("cp1253")));
    assertThat(set.rows()).containsExactly(rowsOf("Άξονας Γρανάζι Βάση"));
    assertThat(set.told()).isEmpty();
  }

  @Test
  void theSettingWinsOverBytesThatAreUtf8ByChance() throws BadValue {
    assertThat(
            Reading.of(products("非推奨", "Shift_JIS").inEncoding(Source.charsetNamed("sjis"))).rows())
        .containsExactly(rowsOf("非推奨"));
  }

  @Test
  void validUtf8WinsOverTheSetting() throws BadValue {
    assertThat(Reading.of(products("Säge", "UTF-8").inEncoding(Source.charsetNamed("sjis"))).rows())
        .containsExactly(rowsOf("Säge"));
  }

  @Test
  void aSettingThatDoesNotFitNamesTheRow() {
    assertThatThrownBy(
            () ->
                Reading.of(
                    products("Café", "windows-1252").inEncoding(Source.charsetNamed("euc-kr"))))
        .hasMessageContainingAll("row 2", "EUC-KR");
    assertThatThrownBy(() -> Source.charsetNamed("klingon")).hasMessageContaining("Shift-JIS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gehäuse", "\uFEFFBolt", "軸", "Вал", "Łożysko"})
  void aStrayByteLeavesTheRestOfUtf8Alone(String name) {
    String bytes = new String((name + ",1\n").getBytes(UTF_8), ISO_8859_1) + "café,2\n";
    Reading reading = Reading.of("products.csv", bytes.getBytes(ISO_8859_1));
    assertThat(reading.rows()).containsExactly(name.replace("\uFEFF", "") + "|1", "café|2");
    assertThat(reading.told()).singleElement().asString().contains("row 2");
  }

  @Test
  void aPrintedListLosesItsFrameAndKeepsItsRowNumbers() {
    String list =
        """
        24.03.2026    Dynamic List Display    1
        -------------------------
        |Order|Material |Qty    |
        |-----------------------|
        |4711 |Pipe 3"  |  1.000|
        -------------------------
        \f24.03.2026    Dynamic List Display    2
        -------------------------
        |Order|Material |Qty    |
        |-----+---------+-------|
        |4712 |Left|Top |     20|
        -------------------------
        """;
    assertThat(
            CsvSheet.read(
                    new Source("orders.txt", list.getBytes(UTF_8)),
                    header -> false,
                    new Diagnostics(note -> {}))
                .lines())
        .map(line -> line.number() + " " + line.cells())
        .containsExactly(
            "3 [Order, Material, Qty]",
            "5 [4711, Pipe 3\", 1.000]",
            "9 [Order, Material, Qty]",
            "11 [4712, Left|Top, 20]");
  }

  @Test
  void knownHeadersOutweighACommonerSeparator() {
    assertThat(
            Reading.of(
                    "a.csv",
                    "Stock, March\nproduct;qty\nA;1,5\nBolts, nuts\nPins, clips\n".getBytes(UTF_8))
                .rows())
        .contains("product|qty", "A|1,5");
  }

  @Test
  void aRowOfDashesIsNoData() {
    assertThat(Reading.of("a.csv", "product,qty\n-------,---\nA,-\n".getBytes(UTF_8)).rows())
        .containsExactly("product|qty", "A|-");
  }

  @Test
  void textNamedXlsIsReadAsText() {
    assertThat(Reading.of("a.xls", "product\tqty\n<none>\t1\n".getBytes(UTF_16)).rows())
        .containsExactly("product|qty", "<none>|1");
  }

  @Test
  void aWebPageGivesItsTablesInItsDeclaredEncoding() {
    String page =
        """
        <html><head><meta http-equiv=Content-Type content="text/html; charset=windows-1250"></head>
        <table><tr><td><table><tr><td colspan=3>Routings</table>
        <table><tr><th>product<th>machine<th>time
        <tr><td rowspan=2>Čep<td>Saw&nbsp;&amp; file<td x:num="0.125">0.13
        <tr><td>Mill<td>2</table></table>
        """;
    assertThat(Reading.of("export.xls", page.getBytes(Charset.forName("windows-1250"))).rows())
        .containsExactly("product|machine|time", "Čep|Saw & file|0.125", "Čep|Mill|2");
  }

  @Test
  void aWebPagePastTheLimitIsRefused() {
    byte[] page = ("<table>" + "<td>".repeat(Limits.HTML_ELEMENTS)).getBytes(UTF_8);
    assertThatThrownBy(() -> Reading.of("export.xls", page))
        .hasMessageContaining("750,000 elements");
  }

  private static String[] rowsOf(String names) {
    return ("product|cost\n" + names.replace(" ", "|1\n") + "|1").split("\n", -1);
  }

  private static Source products(String names, String encoding) {
    String text = String.join("\n", rowsOf(names)).replace('|', ',');
    return new Source("products.csv", text.getBytes(Charset.forName(encoding)));
  }
}
