package org.psishop.app.internal.view;

import java.util.Map;
import org.psishop.text.internal.Names;

/** Holds a NAME=VALUE pair, as the command line and the page's forms give them. */
public record NameValue(String name, String value) {
  /** Splits at the first equals sign. Either half may be empty, as an untouched form field is. */
  public static NameValue parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0) throw malformed(text);
    return new NameValue(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  /** On a command line, an empty half is a slip, such as a variable that was not set. */
  public static NameValue parseBothHalves(String text) {
    NameValue pair = parse(text);
    if (pair.name.isEmpty() || pair.value.isEmpty()) throw malformed(text);
    return pair;
  }

  public Map.Entry<String, String> entry() {
    return Map.entry(name, value);
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(Names.quoted(text) + " is not of the form NAME=VALUE");
  }
}
