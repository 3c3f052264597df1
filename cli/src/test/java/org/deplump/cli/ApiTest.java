package org.deplump.cli;

import java.io.IOException;
import org.deplump.cli.command.DeplumpCommand;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.testing.ApiListing;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class ApiTest {
  private final ApiListing listing = new ApiListing();

  @Test
  void theSubcommandsFlagsAndStatusesAreAsListed() throws IOException {
    add(new CommandLine(DeplumpCommand.class).getCommandSpec());
    listing.heading("exit status");
    listing.entry(ExitStatus.SUCCESS + " success");
    listing.entry(ExitStatus.ERROR + " error");
    listing.entry(ExitStatus.WRONG_USAGE + " wrong usage");
    listing.entry(ExitStatus.BROKEN_PIPE + " broken pipe");
    listing.compareWith("command.txt");
  }

  private void add(CommandSpec command) {
    listing.heading(command.qualifiedName());
    for (PositionalParamSpec operand : command.positionalParameters()) {
      String count = operand.isMultiValue() ? "..." : "";
      String label = operand.paramLabel() + count;
      listing.entry(operand.required() ? label : "[" + label + "]");
    }
    command.options().stream()
        .filter(option -> !option.hidden())
        .map(ApiTest::describe)
        .sorted()
        .forEach(listing::entry);
    command.subcommands().values().forEach(subcommand -> add(subcommand.getCommandSpec()));
  }

  private static String describe(OptionSpec option) {
    return String.join(", ", option.names())
        + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
        + (option.required() ? " (required)" : "");
  }
}
