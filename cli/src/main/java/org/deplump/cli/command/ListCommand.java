package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.cli.list.ListingPrinter;
import org.deplump.cli.shell.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "l", description = "List sizes, ratio, model and memory needed, without decoding.")
final class ListCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object a line, with sizes in bytes.")
  private boolean json;

  @Override
  public int run(Shell shell) throws IOException {
    ListingPrinter lister = new ListingPrinter(json, shell);
    int status = shell.forEach(files, lister);
    lister.printTotals();
    return status;
  }
}
