package org.psishop.app.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Source;

/** Keeps a shop's open orders, and the moment at which they are open. */
public record OpenOrdersFile(StoredShop shop) {
  private static final String FOLDER = "today";
  private static final String ABOUT = FOLDER + "/about.json";

  /** Says where the orders are, and what the planner's file was called. */
  public record About(String path, String name, String now) {}

  public static Map<String, byte[]> laidOut(Source orders, String now) {
    String path = FOLDER + "/open" + SafeNames.endingOf(orders);
    return Map.of(
        path, orders.bytes(), ABOUT, StoredShop.noteOf(new About(path, orders.name(), now)));
  }

  /** Empty if there are no orders. */
  public Optional<About> about() {
    JsonNode saved = shop.note(ABOUT);
    return files().stream()
        .min(Comparator.comparing(path -> !path.equals(saved.path("path").asText())))
        .map(
            path -> new About(path, saved.path("name").asText(path), saved.path("now").asText("")));
  }

  public List<String> paths() {
    return Stream.concat(files().stream(), Stream.of(ABOUT)).toList();
  }

  public Source read() {
    return about()
        .flatMap(own -> shop.file(own.path).map(file -> new Source(own.name, file.bytes())))
        .orElseThrow(() -> new InputException("", "Choose a file of open orders first."));
  }

  /** With no orders, only the moment changes. */
  public void save(@Nullable Source orders, String now) {
    Map<String, byte[]> written = laidOut(orders == null ? read() : orders, now);
    shop.change(
        written,
        about().map(About::path).filter(path -> !written.containsKey(path)).stream().toList());
  }

  private List<String> files() {
    return shop.list(FOLDER).stream()
        .filter(name -> Source.isTableFileName(name) && Source.stemOf(name).equals("open"))
        .map(name -> FOLDER + "/" + name)
        .toList();
  }
}
