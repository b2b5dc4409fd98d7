package org.psishop.scenarios.internal.parameters;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.psishop.scenarios.internal.source.Schemas;
import org.psishop.scenarios.internal.source.ShopColumn;
import org.psishop.shop.Shop;
import org.psishop.tables.internal.columns.Column;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.input.TableError;
import org.psishop.tables.internal.input.TableException;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;
import org.psishop.tuning.internal.result.PolicyValues;

/**
 * Converts the policy in a result.json into a parameters table, so that both go through the same
 * checks.
 */
public final class ResultFile {
  private ResultFile() {}

  public static Sheet parameters(Source source, Shop shop, Diagnostics diagnostics) {
    JsonNode result = parse(source, diagnostics);
    if (result.path("format").asInt(Json.FORMAT) > Json.FORMAT)
      throw new TableException(
          source.name(), "has format " + result.path("format") + ", which needs a newer psishop");
    if (!result.path("parameters").isArray())
      throw new TableException(
          source.name(), "has no \"parameters\" list; give a result.json from tune or simulate");
    String unit = shop.calendar().unit().label();
    if (!result.path("time_unit").asText(unit).equals(unit))
      throw new TableException(
          source.name(),
          "its time_unit is " + result.path("time_unit") + ", but the scenario's is " + unit);
    List<List<String>> rows =
        new ArrayList<>(List.of(Schemas.PARAMETERS.columns().stream().map(Column::label).toList()));
    for (JsonNode entry : result.path("parameters")) {
      if (!entry.has("wip_cap") || !entry.has("release_lead"))
        diagnostics.error(
            source.name(),
            "entry "
                + rows.size()
                + " of \"parameters\" needs wip_cap and release_lead; null stands for none");
      rows.add(row(entry, result));
    }
    result.path("workload_limits").forEach(entry -> rows.add(row(entry, result)));
    JsonNode urgency = result.path("urgency");
    for (JsonNode group : List.of(urgency.path("weights"), urgency, result.path("lums_cor"))) {
      group
          .fieldNames()
          .forEachRemaining(
              name -> {
                if (!name.equals("weights") && !name.equals("loads"))
                  rows.add(named(name, "", group.path(name)));
              });
    }
    urgency
        .path("loads")
        .forEach(
            own ->
                rows.add(
                    named(PolicyValues.LOAD, own.path("machine").asText(""), own.path("load"))));
    return Sheet.of(source.name(), rows);
  }

  private static List<String> named(String setting, String machine, JsonNode value) {
    Map<Column, String> cells =
        Map.of(
            ShopColumn.SETTING,
            setting,
            ShopColumn.MACHINE,
            machine,
            ShopColumn.VALUE,
            text(value));
    return Schemas.PARAMETERS.columns().stream()
        .map(column -> cells.getOrDefault(column, ""))
        .toList();
  }

  private static String text(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.asText("");
  }

  private static List<String> row(JsonNode entry, JsonNode result) {
    return Schemas.PARAMETERS.columns().stream()
        .map(
            column ->
                (column == ShopColumn.SHOP_CAP || column == ShopColumn.DISPATCH ? result : entry)
                    .path(column.label()))
        .map(ResultFile::text)
        .toList();
  }

  private static JsonNode parse(Source source, Diagnostics diagnostics) {
    try {
      return Json.parse(source.text(diagnostics));
    } catch (JsonProcessingException e) {
      throw new TableException(
          List.of(
              new TableError(
                  source.name(),
                  e.getLocation() == null ? null : e.getLocation().getLineNr(),
                  null,
                  "is not valid JSON: " + Names.quoted(e.getOriginalMessage()))));
    }
  }
}
