package org.deplump.cli.command;

import java.util.Map;
import java.util.Stack;
import org.deplump.DeplumpOptions;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.Range;
import org.deplump.cli.convert.RangeRestoration;
import org.deplump.cli.convert.Recovery;
import org.deplump.cli.convert.Restoration;
import org.deplump.cli.job.FilePolicy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that restore less than the whole. */
final class PartFlags {
  @Option(
      names = "--range",
      paramLabel = "START:LENGTH",
      converter = Converters.ToRange.class,
      preprocessor = FromTheEnd.class,
      order = 24,
      description =
          "Restore only LENGTH bytes from offset START of the original. 5M: reads to the end, and"
              + " -1M: the last MiB.")
  @Nullable Range range;

  @Option(
      names = "--recover",
      order = 25,
      description = "Write all that is intact in a damaged file, and report what is lost.")
  boolean recover;

  /** A space keeps picocli from taking the value {@code -1M:} for the flag {@code -1}. */
  static final class FromTheEnd implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec flag, Map<String, Object> info) {
      if (!arguments.isEmpty() && arguments.peek().matches("-\\d.*")) {
        arguments.push(" " + arguments.pop());
      }
      return false;
    }
  }

  Conversion conversion(DeplumpOptions options, FilePolicy policy) {
    if (range == null && !recover) {
      return new Restoration(options);
    }
    if (policy.removeInput()) {
      throw new WrongUsage("--rm goes with neither --range nor --recover");
    }
    if (range == null) {
      return new Recovery(options);
    }
    if (recover) {
      throw new WrongUsage("--range does not go with --recover");
    }
    return new RangeRestoration(options, range);
  }
}
