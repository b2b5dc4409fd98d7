package org.psishop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.output.TextTables;
import org.psishop.tuning.internal.search.Progress;

/** Writes a command's output and progress bar, and handles Ctrl-C. */
final class Terminal {
  private static final int BAR = 30;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final long WRAP_UP_SECONDS = 120;

  final PrintWriter out;
  final PrintWriter err;
  private final boolean interactive;
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean interrupted;
  private boolean ownsProcess;
  private String shown = "";
  private long shownAt;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Files and pipes get UTF-8. A Windows console gets its own code page. */
  static Terminal system() {
    Console console = terminalConsole();
    Charset charset = console != null && File.separatorChar == '\\' ? console.charset() : UTF_8;
    // Java only knows whether standard output is a terminal. The launcher knows it of standard
    // error.
    boolean interactive =
        Boolean.parseBoolean(
            System.getProperty("psishop.terminal", String.valueOf(console != null)));
    Terminal terminal =
        new Terminal(
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset),
            new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset),
            interactive);
    terminal.ownsProcess = true;
    return terminal;
  }

  /** From Java 22 on there may be a console without a terminal, and a new method tells which. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console terminalConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
  }

  void print(String text) {
    clear();
    out.print(text);
    out.flush();
  }

  void note(String text) {
    clear();
    err.println(
        (text.startsWith(Diagnostics.WARNING) ? "" : "note: ") + TextTables.printable(text));
  }

  void error(String text) {
    clear();
    err.println("error: " + TextTables.printable(text));
  }

  /** From here on, Ctrl-C lets the command finish with what it has. */
  void catchInterrupt() {
    if (!ownsProcess) return;
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  interrupted = true;
                  Runtime.getRuntime()
                      .halt(status.completeOnTimeout(1, WRAP_UP_SECONDS, TimeUnit.SECONDS).join());
                }));
  }

  void exit(int code) {
    status.complete(code);
    System.exit(code);
  }

  Progress progress(boolean quiet) {
    return (phase, share) -> {
      if (interactive && !quiet) draw(phase, share);
      return !interrupted;
    };
  }

  private synchronized void draw(String phase, double share) {
    if (shown.startsWith(phase) && System.nanoTime() - shownAt < REDRAW_NANOS) return;
    int filled = (int) (BAR * share);
    clear();
    shown =
        share >= 1
            ? phase + "..."
            : phase
                + " ["
                + "#".repeat(filled)
                + "-".repeat(BAR - filled)
                + "] "
                + (int) (100 * share)
                + "%";
    shownAt = System.nanoTime();
    err.print(shown);
    err.flush();
  }

  private synchronized void clear() {
    if (shown.isEmpty()) return;
    err.print("\r" + " ".repeat(shown.length() + 2) + "\r");
    err.flush();
    shown = "";
  }
}
