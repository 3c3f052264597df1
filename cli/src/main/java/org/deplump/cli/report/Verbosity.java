package org.deplump.cli.report;

import org.deplump.cli.file.Output.Audience;

/** How much is said on standard error, besides errors. */
public enum Verbosity {
  QUIET,
  /** Warnings, and a progress bar on a terminal. */
  NORMAL,
  /** Also a line for each file. */
  VERBOSE;

  /** A program that reads our output, such as a pager, may be using the terminal itself. */
  public boolean wantsBar(Audience ofOutput) {
    return this == VERBOSE
        ? ofOutput != Audience.PERSON
        : this == NORMAL && ofOutput == Audience.NOBODY;
  }
}
