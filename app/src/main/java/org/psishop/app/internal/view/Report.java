package org.psishop.app.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Wording;

/**
 * Combines a view with the data that its charts draw, and writes them as one HTML file.
 *
 * @param data a result as its JSON file holds it, and what only charts need
 */
public record Report(String title, View view, ObjectNode data) {
  static final String TO_REPRODUCE = "To reproduce this";

  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.]+)}}");

  /** Ends with how to make the same result again. */
  static Report of(String title, View view, ObjectNode data, List<String> arguments, long seed) {
    return of(
        title,
        view,
        data,
        arguments,
        "Seed "
            + seed
            + ", psishop "
            + Assets.version()
            + ". Every ± is half the width of a 95% interval.");
  }

  /** For a result that has no seed and no intervals. */
  static Report of(String title, View view, ObjectNode data, List<String> arguments) {
    return of(title, view, data, arguments, "psishop " + Assets.version() + ".");
  }

  private static Report of(
      String title, View view, ObjectNode data, List<String> arguments, String closing) {
    String command =
        arguments.stream().map(Wording::forAShell).collect(joining(" ", "psishop ", ""));
    view.heading(TO_REPRODUCE).code(command).text(closing);
    return new Report(title, view, data);
  }

  /**
   * One file that needs nothing else. Slots are filled in one pass, so no user's text is ever taken
   * for one.
   */
  public byte[] html() {
    Map<String, String> own =
        Map.of(
            "title",
            Html.escape(title),
            "body",
            Html.of(view),
            "data",
            Json.compact(data).replace("<", "\\u003c"));
    String template = Assets.text("report.html");
    StringBuilder page = new StringBuilder();
    int done = 0;
    for (Matcher slot = SLOT.matcher(template); slot.find(); done = slot.end()) {
      String name = slot.group(1);
      page.append(template, done, slot.start())
          .append(requireNonNullElseGet(own.get(name), () -> Assets.text(name)));
    }
    return page.append(template, done, template.length()).toString().getBytes(UTF_8);
  }
}
