package org.deplump.cli;

import java.io.IOException;
import java.util.List;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.command.Invocation;
import org.deplump.cli.command.WrongUsage;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.shell.SignalSetup;
import org.deplump.cli.system.BrokenPipe;

/** Runs the command that the arguments name, and turns the outcome into a status. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // An agent that prints must not reach the data.
    System.setOut(System.err);
    String temporary = System.getenv("TMPDIR");
    if (temporary != null && !temporary.isEmpty()) {
      System.setProperty("java.io.tmpdir", temporary);
    }
    SignalSetup.soon();
    int status = run(Shell.ofProcess(), arguments);
    if (status == ExitStatus.BROKEN_PIPE) {
      BrokenPipe.die();
    }
    System.exit(status);
  }

  static int run(Shell shell, String... arguments) {
    Invocation invocation = Invocation.of(List.of(arguments));
    try {
      return invocation.parse().run(shell);
    } catch (WrongUsage e) {
      shell.tell(e.getMessage() + " (see " + invocation.name() + " --help)");
      return ExitStatus.WRONG_USAGE;
    } catch (IOException e) {
      return shell.report(Failure.of(invocation.name(), e));
    } catch (OutOfMemoryError e) {
      shell.tell(HeapAdvice.exhausted());
      return ExitStatus.ERROR;
    }
  }
}
