package org.psishop.scenarios.internal.shop;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psishop.shop.WorkCentre;
import org.psishop.tables.internal.columns.KnownNames;

/**
 * Names a work centre, or as in "Mill #2" one of its machines.
 *
 * @param unit from 1, or 0 for no machine in particular
 */
public record MachineName(String centre, int unit) {
  private static final Pattern NUMBERED = Pattern.compile("(.+?) *#([1-9]\\d{0,4})");

  /** Empty unless the text names one of these centres. */
  public static Optional<MachineName> parse(String text, KnownNames centres) {
    Matcher numbered = NUMBERED.matcher(text);
    return centres
        .find(text)
        .map(centre -> new MachineName(centre, 0))
        .or(
            () ->
                numbered.matches()
                    ? centres
                        .find(numbered.group(1))
                        .map(centre -> new MachineName(centre, Integer.parseInt(numbered.group(2))))
                    : Optional.empty());
  }

  /** The number is left out where the centre has one machine. */
  public static String of(WorkCentre centre, int unit) {
    return centre.count() == 1 || unit == 0 ? centre.name() : centre.name() + " #" + unit;
  }
}
