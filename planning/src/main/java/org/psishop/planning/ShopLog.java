package org.psishop.planning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.files.Reading;
import org.psishop.planning.internal.ExampleLog;
import org.psishop.planning.internal.LearnedLog;
import org.psishop.planning.internal.learn.Learner;
import org.psishop.planning.internal.log.Log;
import org.psishop.planning.internal.log.LogReader;
import org.psishop.scenarios.internal.ReadOptions;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.scenarios.internal.source.ScenarioFiles;
import org.psishop.tables.internal.input.Source;
import org.psishop.tuning.internal.Internals;

/**
 * Learns a shop from the reports of its floor, as the command {@code learn} does. Immutable. A
 * mistake in the files or the options throws an {@link InputException}.
 *
 * <pre>{@code
 * Reading reading = Reading.plain().column("machine", "Arbeitsplatz");
 * LearnedShop shop = ShopLog.of("log.csv", reading).orders(Path.of("orders.csv")).learn();
 * if (shop.fit() == Caveats.Fit.GOOD) shop.writeTo(Path.of("my-shop"));
 * }</pre>
 */
public final class ShopLog {
  static {
    Internals.share(ShopLog.class, log -> log.reader);
  }

  /** Reads the log, with any table of orders. A file on a disk need not fit in memory. */
  private interface Opener {
    Log read(LogReader reader, @Nullable Source orders);
  }

  private final Opener opener;
  private final Reading reading;
  private final @Nullable Source orders;
  private final @Nullable String until;
  private final List<Path> inputs;
  private final LogReader reader;

  private ShopLog(
      Opener opener,
      Reading reading,
      @Nullable Source orders,
      @Nullable String until,
      List<Path> inputs) {
    this.opener = opener;
    this.reading = reading;
    this.orders = orders;
    this.until = until;
    this.inputs = inputs;
    ReadOptions options = Internals.behind(reading, ReadOptions.class);
    reader = new LogReader(options.columns(), options.assignments(), options.notes());
  }

  /** A table of reports with order, operation, machine, start and end; or example-log. */
  public static ShopLog of(String nameOrPath, Reading reading) {
    Path path = ScenarioFiles.pathOf(nameOrPath);
    Opener opener =
        nameOrPath.equals(ExampleLog.NAME) && !Files.isRegularFile(path)
            ? (reader, orders) -> reader.read(ExampleLog.source(), orders)
            : (reader, orders) -> withoutFolder(reader.read(path, orders));
    return new ShopLog(opener, reading, null, null, List.of(path));
  }

  /** A log that is in memory, such as an upload. The name is for messages and the report. */
  public static ShopLog of(String fileName, byte[] content, Reading reading) {
    Source log = InputErrors.converting(() -> new Source(fileName, content));
    return new ShopLog(
        (reader, orders) -> reader.read(log, orders), reading, null, null, List.of());
  }

  /** A table of the orders' products, quantities, order dates and due dates. */
  public ShopLog orders(Path file) {
    return new ShopLog(
        opener,
        reading,
        InputErrors.converting(() -> Source.read(file)),
        until,
        Stream.concat(inputs.stream(), Stream.of(file)).toList());
  }

  /** The same, for a table that is in memory. */
  public ShopLog orders(String fileName, byte[] content) {
    return new ShopLog(
        opener,
        reading,
        InputErrors.converting(() -> new Source(fileName, content)),
        until,
        inputs);
  }

  /** Learns from what came before this time, written as in the log, and tests on the rest. */
  public ShopLog until(String time) {
    return new ShopLog(opener, reading, orders, time, inputs);
  }

  /** Calls on one log take turns, because its reader remembers the clock of what it has read. */
  public synchronized LearnedShop learn() {
    Log log = opener.read(reader, orders);
    Learner.Learned learned = Learner.learn(log, until == null ? null : reader.moment(until));
    return new LearnedShop(new LearnedLog(learned, reader.warnings()), inputs);
  }

  /** The file's name is the report's title, which a long path would drown. */
  private static Log withoutFolder(Log log) {
    return new Log(
        String.valueOf(Path.of(log.file()).getFileName()),
        log.dated(),
        log.unit(),
        log.orders(),
        log.rows());
  }
}
