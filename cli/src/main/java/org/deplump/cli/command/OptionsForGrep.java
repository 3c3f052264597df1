package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.cli.grep.Restorers;
import org.deplump.cli.shell.Shell;

/** Reads the options that dplgrep leaves to deplump, as dplcat would. */
record OptionsForGrep(Shell shell) implements Restorers.Parser {
  @Override
  public Restorers parse(List<String> arguments) throws IOException {
    List<String> line = new ArrayList<>(List.of("-dcfq", "--every-layer"));
    line.addAll(arguments);
    return ((GzipManner) Invocation.of(line).parse()).restorers(shell);
  }
}
