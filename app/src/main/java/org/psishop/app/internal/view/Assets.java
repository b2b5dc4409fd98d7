package org.psishop.app.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Reads the templates, scripts and styles that ship in the jar. */
public final class Assets {
  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final String LIT = WEBJARS + "lit-html/3.3.1/";
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "echarts.js",
          WEBJARS + "echarts/5.3.1/dist/echarts.min.js",
          "lit-html.js",
          LIT + "lit-html.js",
          "directive.js",
          LIT + "directive.js",
          "directive-helpers.js",
          LIT + "directive-helpers.js",
          "keyed.js",
          LIT + "directives/keyed.js");

  private Assets() {}

  /** A file of the report or the page, by its bare name. */
  public static String text(String name) {
    return read(resourceOf(name));
  }

  public static boolean has(String name) {
    return name.matches("[a-z-]+\\.[a-z]+") && Assets.class.getResource(resourceOf(name)) != null;
  }

  private static String resourceOf(String name) {
    return LIBRARIES.getOrDefault(name, "/org/psishop/web/" + name);
  }

  public static String version() {
    return read("/org/psishop/version.txt").strip();
  }

  private static String read(String resource) {
    try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
