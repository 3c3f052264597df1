package org.deplump.cli.command;

import java.io.File;
import java.io.IOException;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Shell;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;

/** Reads any command line, with picocli, and explains a wrong one. */
final class FullParser {
  static {
    // Start-up time: picocli would look for Groovy, and load converters that we never use.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  private FullParser() {}

  static Action parse(Invocation invocation) {
    // Building a command is most of picocli's time, so only the one that runs is built.
    CommandLine command =
        new CommandLine(commandClass(invocation.subcommand()))
            .setCommandName(invocation.name())
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true);
    FlagScan scan = new FlagScan(command.getCommandSpec(), invocation.arguments());
    String unknown = scan.firstUnknown();
    try {
      command.parseArgs(scan.respelled().toArray(new String[0]));
    } catch (ParameterException e) {
      throw new WrongUsage(
          unknown == null ? describe(e) : UnknownFlag.explain(unknown, invocation.subcommand()));
    }
    if (command.isUsageHelpRequested()) {
      CommandLine topic =
          invocation.subcommand().isEmpty() ? new CommandLine(DeplumpCommand.class) : command;
      return new Printing(topic.getUsageMessage(Ansi.OFF).stripTrailing());
    }
    if (command.isVersionHelpRequested()) {
      String version = FullParser.class.getPackage().getImplementationVersion();
      return new Printing("deplump " + (version == null ? "(unpackaged)" : version));
    }
    // picocli takes the -9 of "deplump d -9 FILE" for a number, and so for a file.
    if (unknown != null && unknown.matches("-\\d+") && !new File(unknown).exists()) {
      throw new WrongUsage(UnknownFlag.explain(unknown, invocation.subcommand()));
    }
    return command.getCommand();
  }

  private static Class<?> commandClass(String subcommand) {
    if (!subcommand.isEmpty()) {
      for (Class<?> type : DeplumpCommand.class.getAnnotation(Command.class).subcommands()) {
        if (type.getAnnotation(Command.class).name().equals(subcommand)) {
          return type;
        }
      }
    }
    return GzipManner.class;
  }

  private static String describe(ParameterException mistake) {
    return mistake.getCommandLine().getUnmatchedArguments().isEmpty()
        ? String.valueOf(mistake.getMessage())
        : "Too many files; for several, write deplump [-d] FILE...";
  }

  private static final class Printing extends Action {
    private final String text;

    Printing(String text) {
      this.text = text;
    }

    @Override
    public int run(Shell shell) throws IOException {
      shell.println(text);
      return ExitStatus.SUCCESS;
    }
  }
}
