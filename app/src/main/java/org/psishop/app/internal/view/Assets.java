package org.psishop.app.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the templates, scripts and styles that ship in the jar. */
public final class Assets {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private Assets() {}

  /** A file of the report or the page, by its bare name. */
  public static String text(String name) {
    return read(name.equals("echarts.js") ? ECHARTS : "/org/psishop/web/" + name);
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
