package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.deplump.cli.job.Conversion;
import org.deplump.cli.job.Excerpt;
import org.deplump.cli.job.Range;
import org.deplump.cli.job.Recovery;
import org.deplump.cli.job.Restoration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "d", description = "Restore IN to OUT, by default IN without its .dpl.")
final class DecompressCommand extends InOutCommand {
  @Option(
      names = "--range",
      paramLabel = "START:LENGTH",
      converter = Converters.ToRange.class,
      order = 20,
      description = "Restore only LENGTH bytes from offset START of the original. Needs OUT.")
  private @Nullable Range range;

  @Option(
      names = "--recover",
      order = 21,
      description = "Write all that is intact in a damaged file, and report what is lost.")
  private boolean recover;

  @Override
  Conversion conversion(DeplumpOptions options) {
    if (range == null && !recover) {
      return new Restoration(options);
    }
    if (fileFlags.policy().removeInput()) {
      throw new WrongUsage("--rm goes with neither --range nor --recover");
    }
    if (range == null) {
      return new Recovery(options);
    }
    if (recover) {
      throw new WrongUsage("--range does not go with --recover");
    }
    if (out == null) {
      // Under the original's name, a part would pass for the whole.
      throw new WrongUsage("--range needs OUT: a file, or - for standard output");
    }
    return new Excerpt(options, range);
  }
}
