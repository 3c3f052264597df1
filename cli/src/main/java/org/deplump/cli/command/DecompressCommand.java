package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.deplump.cli.convert.Conversion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "d", description = "Restore IN to OUT, by default IN without its .dpl.")
final class DecompressCommand extends InOutCommand {
  @Mixin private final PartFlags part = new PartFlags();

  @Override
  Conversion conversion(DeplumpOptions options) {
    Conversion conversion = part.conversion(options, fileFlags.policy());
    if (part.range != null && out == null) {
      // Under the original's name, a part would pass for the whole.
      throw new WrongUsage("--range needs OUT: a file, or - for standard output");
    }
    return conversion;
  }
}
