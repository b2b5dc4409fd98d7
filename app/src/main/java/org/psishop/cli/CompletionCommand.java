package org.psishop.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "completion",
    description = "Print a script that lets bash or zsh complete commands and options.",
    footer = {"", "Example:  psishop completion"})
final class CompletionCommand implements Runnable {
  @ParentCommand Main main;

  @Override
  public void run() {
    // A model of its own, which may be edited. It parses nothing, so it needs no converters.
    CommandLine line = main.commandLine("");
    line.getSubcommands().values().forEach(command -> offerChoices(command.getCommandSpec()));
    main.terminal.print(AutoComplete.bash(line.getCommandName(), line));
  }

  /**
   * Offers an enum's constants in lower case, as users type them. The script keeps them in a
   * variable that is named after the option's label, so each option also gets a label of its own.
   */
  private static void offerChoices(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (!option.type().isEnum()) continue;
      List<String> choices =
          Stream.of(option.type().getEnumConstants())
              .map(choice -> choice.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
              .toList();
      command.remove(option);
      command.addOption(
          option.toBuilder()
              .paramLabel(option.longestName())
              .completionCandidates(choices)
              .build());
    }
  }
}
