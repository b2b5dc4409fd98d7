package org.psishop.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.NameValue;
import org.psishop.app.internal.view.TextFormat;
import org.psishop.optimizer.Method;
import org.psishop.optimizer.methods.Methods;
import org.psishop.policy.DispatchRule;
import org.psishop.scenario.PolicyKind;
import org.psishop.scenarios.internal.examples.StandardShop;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Names;
import picocli.CommandLine;

/** Reads the values of options, with messages in a user's words. */
final class Converters {
  private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(s|sec|m|min|h|)");

  /**
   * Matches 1000000, 1_000_000, 1e6, 1000k and 1M. A comma could be a decimal sign, and is refused.
   */
  private static final Pattern COUNT =
      Pattern.compile("([-+]?\\d+(?:_\\d{3})*(?:\\.\\d+)?(?:[eE][-+]?\\d{1,6})?)([kKM]?)");

  private Converters() {}

  /** Holds a value that was given as a number or a percentage. */
  record Share(double value) {}

  /** Holds an on-time share, or null for the word today. */
  record OnTime(@Nullable Double share) {}

  static void register(CommandLine line) {
    for (Class<Long> type : List.of(long.class, Long.class))
      line.registerConverter(
          type, plain(text -> wholeNumber(text, Long.MIN_VALUE, Long.MAX_VALUE)));
    for (Class<Integer> type : List.of(int.class, Integer.class))
      line.registerConverter(
          type, plain(text -> (int) wholeNumber(text, Integer.MIN_VALUE, Integer.MAX_VALUE)));
    line.registerConverter(Method.class, plain(Methods::named));
    line.registerConverter(DispatchRule.class, plain(DispatchRule::named));
    line.registerConverter(PolicyKind.class, plain(text -> choice(PolicyKind.values(), text)));
    line.registerConverter(Engine.class, plain(text -> choice(Engine.values(), text)));
    line.registerConverter(TextFormat.class, plain(text -> choice(TextFormat.values(), text)));
    line.registerConverter(StandardShop.class, plain(StandardShop::named));
    line.registerConverter(Duration.class, plain(Converters::duration));
    line.registerConverter(Share.class, plain(Converters::share));
    line.registerConverter(OnTime.class, plain(Converters::onTime));
    line.registerConverter(NameValue.class, plain(NameValue::parseBothHalves));
  }

  private static <T> CommandLine.ITypeConverter<T> plain(Function<String, T> reader) {
    return text -> {
      try {
        return reader.apply(text);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  private static <T extends Enum<T>> T choice(T[] choices, String text) {
    return Stream.of(choices)
        .filter(own -> own.name().equalsIgnoreCase(text.replace('-', '_')))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Names.quoted(text)
                        + " is unknown"
                        + Names.hint(
                            text,
                            Stream.of(choices)
                                .map(own -> own.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                                .toList())));
  }

  private static long wholeNumber(String text, long min, long max) {
    Matcher count = COUNT.matcher(text);
    if (!count.matches())
      throw new IllegalArgumentException(
          Names.quoted(text) + " is not a whole number such as 3000, 1e6 or 30k");
    int zeros = count.group(2).isEmpty() ? 0 : count.group(2).equals("M") ? 6 : 3;
    BigDecimal number =
        new BigDecimal(count.group(1).replace("_", ""))
            .scaleByPowerOfTen(zeros)
            .stripTrailingZeros();
    if (number.scale() > 0)
      throw new IllegalArgumentException(Names.quoted(text) + " is not a whole number");
    if (number.compareTo(BigDecimal.valueOf(min)) < 0
        || number.compareTo(BigDecimal.valueOf(max)) > 0)
      throw new IllegalArgumentException(Names.quoted(text) + " is too large");
    return number.longValueExact();
  }

  private static Duration duration(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches() || Double.parseDouble(time.group(1)) < 0.001)
      throw new IllegalArgumentException(
          Names.quoted(text) + " is not a time such as 30s, 5m or 2h");
    int seconds = time.group(2).startsWith("h") ? 3600 : time.group(2).startsWith("m") ? 60 : 1;
    return Duration.ofMillis(Math.round(1_000 * seconds * Double.parseDouble(time.group(1))));
  }

  private static Share share(String text) {
    if (!text.matches("(\\d{1,9}(\\.\\d*)?|\\.\\d+)%?"))
      throw new IllegalArgumentException(
          Names.quoted(text) + " is not a number such as 0.95 or 95%");
    return new Share(
        new BigDecimal(text.replace("%", ""))
            .movePointLeft(text.endsWith("%") ? 2 : 0)
            .doubleValue());
  }

  private static OnTime onTime(String text) {
    if (text.equalsIgnoreCase("today")) return new OnTime(null);
    try {
      return new OnTime(share(text).value());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(e.getMessage() + ", or the word today", e);
    }
  }
}
