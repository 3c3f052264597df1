package org.deplump.cli.command;

import java.io.IOException;
import org.deplump.cli.shell.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A command whose options picocli has filled in. A subcommand extends this, names itself in its
 * {@code @Command}, and is listed in {@link DeplumpCommand}.
 */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 90,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      order = 91,
      description = "Show the version.")
  boolean version;

  /** Does the work and returns the exit status. An exception is reported as one line. */
  public abstract int run(Shell shell) throws IOException;
}
