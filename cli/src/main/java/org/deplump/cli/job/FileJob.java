package org.deplump.cli.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.deplump.cli.convert.ContentComparison;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.Recompression;
import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.Output.Audience;
import org.deplump.cli.file.StandardOutput;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.SignalSetup;

/**
 * Applies a conversion to files in the order that loses nothing: open the input, write the output
 * aside, put it in place, and only then remove the input.
 */
public record FileJob(
    Conversion conversion, FilePolicy policy, DictionaryGuard guard, Reporter reporter) {
  /** The work on an input of this length is over before anyone can send a signal. */
  private static final long BRIEF_BYTES = 1 << 16;

  /** Converts an operand to the output that its name implies. */
  public void convert(String in) throws IOException {
    if (in.equals(FileNames.STANDARD)) {
      convert(in, FileNames.STANDARD);
      return;
    }
    // Checked before opening, which waits for a writer if it is a pipe.
    refuseSpecialFile(in);
    try (Input input = open(in)) {
      String out = conversion.impliedOutput(in);
      // The user did not choose this name, so it must not lead anywhere else.
      refuseSpecialFile(out, LinkOption.NOFOLLOW_LINKS);
      convert(input, out);
    }
  }

  /** As {@link #convert(String)}, but accepts an output that already holds the operand's data. */
  public void convertUnlessDone(String in) throws IOException {
    if (in.equals(FileNames.STANDARD) || policy.replaceOutput() || !finishIfDone(in)) {
      convert(in);
    }
  }

  private boolean finishIfDone(String in) throws IOException {
    String out = conversion.impliedOutput(in);
    Path from = FileNames.toPath(in);
    Path to = FileNames.toPath(out);
    if (!Files.isRegularFile(from) || !Files.isRegularFile(to, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    boolean forward = conversion.compresses();
    // A look is enough to skip a file, but not to remove one.
    if (!policy.removeInput()
        && !(conversion instanceof Recompression)
        && ContentComparison.lookAlike(forward ? from : to, forward ? to : from)) {
      return true;
    }
    try (Input input = open(in);
        Input output = Input.open(out, to)) {
      if (!holdSameData(input, output)) {
        return false;
      }
      if (policy.removeInput() && input.isRemovable()) {
        guard.spare(in);
        input.remove();
      }
      return true;
    }
  }

  private boolean holdSameData(Input input, Input output) throws IOException {
    if (conversion instanceof Recompression recompression) {
      return recompression.wasWritten(input, output);
    }
    return conversion.compresses()
        ? ContentComparison.areEqual(input, output, conversion.options())
        : ContentComparison.areEqual(output, input, conversion.options());
  }

  /** Converts an operand to an output that the user named. */
  public void convert(String in, String out) throws IOException {
    try (Input input = open(in)) {
      if (!input.isStandard() && !StandardOutput.isNamedBy(out, reporter.shell())) {
        GlobGuard.check(in, out, conversion.compresses());
      }
      convert(input, out);
    }
  }

  /** Converts an operand and throws the result away. */
  public void verify(String in) throws IOException {
    try (Input input = open(in);
        Output output = Output.discarding()) {
      reporter.run(conversion, input, output);
      keep(input);
    }
  }

  private Input open(String in) throws IOException {
    return conversion.compresses()
        ? Input.open(in, reporter.shell())
        : Input.openCompressed(in, reporter.shell());
  }

  private static void refuseSpecialFile(String name, LinkOption... links) throws Failure {
    Path path = FileNames.toPath(name);
    if (Files.exists(path, links)
        && !Files.isRegularFile(path, links)
        && !Files.isDirectory(path, links)) {
      throw new Failure(name, "is not a regular file; name the output, or use -c");
    }
  }

  private void convert(Input input, String out) throws IOException {
    boolean justPrints = !conversion.compresses() && out.equals(FileNames.STANDARD);
    if (!justPrints && input.length().orElse(Long.MAX_VALUE) > BRIEF_BYTES) {
      SignalSetup.now();
    }
    guard.spare(out);
    if (policy.removeInput() && input.isRemovable()) {
      guard.spare(input.name());
    }
    try (Output output = Output.open(out, input, policy.replaceOutput(), reporter.shell())) {
      if (conversion.compresses() && output.audience() == Audience.PERSON) {
        throw new Failure(
            output.name(), "compressed data is not written to a terminal (see deplump --help)");
      }
      if (!conversion.compresses()) {
        output.allowHoles();
      }
      reporter.run(conversion, input, output);
      if (policy.removeInput() && output.isFile() && input.isRemovable()) {
        input.remove();
      } else {
        keep(input);
      }
    }
  }

  private void keep(Input input) throws IOException {
    if (input.hasChanged()) {
      reporter.warn(input.name(), "changed as it was read; the result may lack what was written");
    }
    if (policy.removeInput() && !input.isStandard()) {
      reporter.warn(input.name(), "kept; --rm needs a regular file as input and as output");
    }
  }
}
