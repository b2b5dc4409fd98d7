package org.psishop.scenarios.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;

/**
 * Holds the column mappings and settings that a scenario's folder keeps in {@value #FILE}, so that
 * its tables are read the same way every time.
 *
 * @param columns by the user's header, the column that it is
 * @param settings by name, values that override the settings table
 */
public record SavedOptions(Map<String, String> columns, Map<String, String> settings) {
  public static final String FILE = "reading.json";
  public static final SavedOptions NONE = new SavedOptions(Map.of(), Map.of());

  public static SavedOptions read(Source source) {
    JsonNode saved;
    try {
      saved = Json.parse(new String(source.bytes(), UTF_8).replaceFirst("^\uFEFF", ""));
    } catch (JsonProcessingException e) {
      throw new InputException(
          source.name(), "is not valid JSON: " + Names.quoted(e.getOriginalMessage()));
    }
    if (saved.path("format").asInt(Json.FORMAT) > Json.FORMAT)
      throw new InputException(
          source.name(), "has format " + saved.path("format") + ", which needs a newer psishop");
    return new SavedOptions(texts(source, saved, "columns"), texts(source, saved, "settings"));
  }

  /**
   * The settings that say how an export is written, which an import keeps here and not in its
   * settings table.
   */
  public static final Set<String> OF_EXPORTS =
      Set.of("dateorder", "decimal", "serialdates", "encoding");

  /** A new header for a column takes the place of the old. */
  public SavedOptions with(List<Map.Entry<String, String>> mapping, List<Assignment> assignments) {
    Map<String, String> allColumns = new LinkedHashMap<>(columns);
    mapping.forEach(
        own ->
            allColumns
                .values()
                .removeIf(label -> Names.key(label).equals(Names.key(own.getKey()))));
    mapping.forEach(own -> allColumns.put(own.getValue(), own.getKey()));
    Map<String, String> allSettings = new LinkedHashMap<>(settings);
    for (Assignment own : assignments) {
      if (OF_EXPORTS.contains(Names.key(own.setting())) || settings.containsKey(own.setting()))
        allSettings.put(own.setting(), own.value());
    }
    return new SavedOptions(allColumns, allSettings);
  }

  public byte[] bytes() {
    return Json.pretty(Json.document(this)).getBytes(UTF_8);
  }

  /** Each entry holds a column's label and the user's header for it. */
  public List<Map.Entry<String, String>> mapping() {
    return columns.entrySet().stream().map(own -> Map.entry(own.getValue(), own.getKey())).toList();
  }

  private static Map<String, String> texts(Source source, JsonNode saved, String field) {
    JsonNode group = saved.path(field);
    if (!group.isObject())
      throw new InputException(
          source.name(), "needs \"" + field + "\", as an object that may be empty");
    Map<String, String> texts = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> own : group.properties()) {
      if (!own.getValue().isTextual() && !own.getValue().isNumber())
        throw new InputException(
            source.name(), Names.quoted(own.getKey()) + " in \"" + field + "\" must be text");
      texts.put(own.getKey(), own.getValue().asText());
    }
    return texts;
  }
}
