package org.deplump.cli.shell;

/** What the command returns to the shell. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int ERROR = 1;
  public static final int WRONG_USAGE = 2;

  /** What a shell shows for a death by SIGPIPE, which this stands for. */
  public static final int BROKEN_PIPE = 141;

  private ExitStatus() {}
}
