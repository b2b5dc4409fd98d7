package org.psishop.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.psishop.app.internal.view.Assets;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.optimizer.OptimizationException;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.tables.internal.input.TableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code psishop} command. */
@Command(
    name = "psishop",
    description = "Tunes when a job shop releases its orders.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    footer = {"", "Example:  psishop tune example-5"})
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          TuneCommand.class,
          SimulateCommand.class,
          CheckCommand.class,
          ImportCommand.class,
          LearnCommand.class,
          ReleaseCommand.class,
          PlanCommand.class,
          QuoteCommand.class,
          PoliciesCommand.class,
          ExportCommand.class,
          GenerateCommand.class,
          CompareCommand.class,
          ReproduceCommand.class,
          ServeCommand.class,
          CompletionCommand.class);

  final Terminal terminal;
  final List<String> arguments;

  private Main(Terminal terminal, List<String> arguments) {
    this.terminal = terminal;
    this.arguments = arguments;
  }

  public static void main(String[] args) {
    System.getProperties().putIfAbsent("logback.configurationFile", "org/psishop/logback.xml");
    Terminal terminal = Terminal.system();
    terminal.exit(run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine line =
        new Main(terminal, List.of(args))
            .commandLine(args.length == 0 ? "" : args[0])
            .setOut(terminal.out)
            .setErr(terminal.err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((mistake, given) -> usage(terminal, mistake))
            .setExecutionExceptionHandler((failure, command, parsed) -> failed(terminal, failure));
    Converters.register(line);
    try {
      int status = line.execute(args);
      return terminal.out.checkError() && status == 0
          ? failed(
              terminal,
              new UncheckedIOException("cannot write to standard output", new IOException()))
          : status;
    } catch (OutOfMemoryError e) {
      terminal.error(
          "ran out of memory; give Java more (JAVA_OPTS=-Xmx4g), or use fewer --threads or a"
              + " shorter --horizon");
      return FAILED;
    } finally {
      terminal.err.flush();
    }
  }

  /**
   * With only the command of this name, or all if there is none. Reading all their options takes a
   * quarter of a second.
   */
  CommandLine commandLine(String name) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(name))
            .toList();
    CommandLine line = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static int usage(Terminal terminal, CommandLine.ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    terminal.error(String.valueOf(mistake.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, terminal.err);
    if (command.getParent() == null) command.usage(terminal.err);
    else terminal.err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  private static int failed(Terminal terminal, Exception failure) {
    if (failure instanceof TableException refusal) return failed(terminal, InputErrors.of(refusal));
    if (failure instanceof InputException input) {
      CommandLineAdvice.of(input).errors().forEach(error -> terminal.error(error.toString()));
      return BAD_INPUT;
    }
    terminal.error(requireNonNullElse(failure.getMessage(), failure.toString()));
    if (!(failure instanceof UncheckedIOException || failure instanceof OptimizationException))
      failure.printStackTrace(terminal.err);
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"psishop " + Assets.version()};
    }
  }
}
