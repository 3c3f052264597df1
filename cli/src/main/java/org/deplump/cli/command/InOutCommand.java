package org.deplump.cli.command;

import java.io.IOException;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.job.FileJob;
import org.deplump.cli.job.Placement;
import org.deplump.cli.shell.Shell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** What {@code c IN [OUT]} and {@code d IN [OUT]} have in common. */
abstract class InOutCommand extends CodingCommand {
  @Parameters(index = "0", paramLabel = "IN", description = "A file, or - for standard input.")
  String in = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "A file, a folder, or - for standard output, which is the default if IN is -.")
  @Nullable String out;

  abstract Conversion conversion(DeplumpOptions options);

  @Override
  public int run(Shell shell) throws IOException {
    FileJob job = job(conversion(readOptions()), messageFlags.reporter(shell));
    return shell.forEach(
        List.of(in),
        file -> {
          if (out == null) {
            job.convert(file, new Placement.Beside());
          } else {
            job.convert(file, out);
          }
        });
  }
}
