package org.psishop.app.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Json;

/** Keeps a shop's results of one kind, each in a numbered folder with what the page shows of it. */
public record Results(StoredShop shop, String kind) {
  public static final String LEARNED = "learned";
  public static final String TUNINGS = "tunings";
  public static final String RANKINGS = "rankings";
  public static final String PLANS = "plans";
  public static final List<String> KINDS = List.of(LEARNED, TUNINGS, RANKINGS, PLANS);

  private static final String PAGE = "page.json";
  private static final String CHECKSUMS = "checksums.json";

  /** Names a result, and says whether anything that it rests on has changed since. */
  public record Latest(String folder, int number, boolean outOfDate) {}

  private record Checksums(String inputs, String page) {}

  /** The name for a new folder among these. */
  public static String nextAfter(List<String> names) {
    return String.format(
        Locale.ROOT, "%04d", numbered(names).mapToInt(Integer::parseInt).max().orElse(0) + 1);
  }

  /** A result's files by their paths in the shop, with the page's own among them. */
  public static Map<String, byte[]> laidOut(
      String folder, Map<String, byte[]> files, Object page, String fingerprint) {
    byte[] shown = Json.compact(Json.document(page)).getBytes(UTF_8);
    Map<String, byte[]> all = new LinkedHashMap<>();
    files.forEach((name, bytes) -> all.put(folder + "/" + name, bytes));
    all.put(folder + "/" + PAGE, shown);
    all.put(
        folder + "/" + CHECKSUMS,
        StoredShop.noteOf(new Checksums(fingerprint, StoredShop.digest(shown))));
    return all;
  }

  /** To be taken before the inputs are read. */
  public String fingerprint() {
    return shop.fingerprint(
        kind.equals(PLANS)
            ? Stream.concat(
                    Stream.of(ShopSettings.PARAMETERS), new OpenOrdersFile(shop).paths().stream())
                .toList()
            : List.of());
  }

  /** The files may depend on the folder that they go into. */
  public void add(Function<String, Map<String, byte[]>> files, Object page, String fingerprint) {
    synchronized (shop.storage()) {
      String folder = kind + "/" + nextAfter(shop.list(kind));
      shop.write(laidOut(folder, files.apply(folder), page, fingerprint));
    }
  }

  public Optional<Latest> latest() {
    return numbered(shop.list(kind))
        .filter(
            name ->
                shop.list(kind + "/" + name).stream().anyMatch(List.of(PAGE, CHECKSUMS)::contains))
        .max(Comparator.comparingInt(Integer::parseInt))
        .map(
            name ->
                new Latest(
                    kind + "/" + name,
                    Integer.parseInt(name),
                    !kind.equals(LEARNED)
                        && !checksum(kind + "/" + name, "inputs").equals(fingerprint())));
  }

  public Latest required() {
    return latest().orElseThrow(() -> new NotFound("This shop has no " + kind + " yet."));
  }

  /** As JSON. */
  public byte[] page() {
    String folder = required().folder();
    return shop.file(folder + "/" + PAGE)
        .map(Source::bytes)
        .filter(bytes -> StoredShop.digest(bytes).equals(checksum(folder, "page")))
        .orElseThrow(
            () ->
                new InputException(
                    folder + "/" + PAGE,
                    "is damaged or was edited, so this result cannot be shown. Its other files are"
                        + " untouched. Make it again to see it here"));
  }

  private String checksum(String folder, String field) {
    return shop.note(folder + "/" + CHECKSUMS).path(field).asText();
  }

  private static Stream<String> numbered(List<String> names) {
    return names.stream().filter(name -> name.matches("\\d{4,8}"));
  }
}
