package org.deplump.cli.command;

import org.deplump.cli.report.Reporter;
import org.deplump.cli.report.Verbosity;
import org.deplump.cli.shell.Shell;
import picocli.CommandLine.Option;

/** The flags for how much is said on standard error. */
final class MessageFlags {
  @Option(
      names = {"-q", "--quiet"},
      order = 80,
      description = "Show errors only: no progress bar and no warnings.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = 81,
      description = "Show the sizes and the time for each file.")
  boolean verbose;

  Reporter reporter(Shell shell) {
    return new Reporter(verbosity(), shell);
  }

  Verbosity verbosity() {
    if (quiet) {
      return Verbosity.QUIET;
    }
    return verbose ? Verbosity.VERBOSE : Verbosity.NORMAL;
  }
}
