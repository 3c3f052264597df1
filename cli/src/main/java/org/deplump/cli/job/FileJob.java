package org.deplump.cli.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.deplump.cli.compare.ContentComparison;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.Recompression;
import org.deplump.cli.convert.Upgrade;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.Output.Audience;
import org.deplump.cli.file.StandardOutput;
import org.deplump.cli.format.Format;
import org.deplump.cli.removal.Removal;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.SignalSetup;
import org.jspecify.annotations.Nullable;

/**
 * Applies a conversion to files in the order that loses nothing: open the input, write the output
 * aside, put it in place, and only then remove the input.
 */
public record FileJob(Conversion conversion, Safeguards safeguards, Reporter reporter) {
  /** The work on an input of this length is over before anyone can send a signal. */
  private static final long BRIEF_BYTES = 1 << 16;

  /** Converts an operand to the output that its name implies. */
  public void convert(String in, Placement placement) throws IOException {
    if (in.equals(FileNames.STANDARD)) {
      convert(in, FileNames.STANDARD);
      return;
    }
    // Checked before opening, which waits for a writer if it is a pipe.
    refuseSpecialFile(in);
    try (Input input = open(in)) {
      String out = placement.outputOf(in, conversion);
      // The user did not choose this name, so it must not lead anywhere else.
      refuseSpecialFile(out, LinkOption.NOFOLLOW_LINKS);
      convert(input, out);
    }
  }

  /** As {@link #convert(String, Placement)}, but accepts an output that already holds the data. */
  public void convertUnlessDone(String in, Placement placement) throws IOException {
    Upgrade upgrade = conversion instanceof Recompression again ? again.upgrade() : null;
    if (upgrade != null && isOurs(in)) {
      new InPlaceJob(upgrade, safeguards, reporter).run(in);
    } else if (in.equals(FileNames.STANDARD)
        || safeguards.replaceOutput()
        || !finishIfDone(in, placement.outputOf(in, conversion))) {
      convert(in, placement);
    }
  }

  private static boolean isOurs(String in) throws IOException {
    Path path = FileNames.toPath(in);
    return !in.equals(FileNames.STANDARD)
        && Files.isRegularFile(path)
        && Format.of(path) == Format.DEPLUMP;
  }

  private boolean finishIfDone(String in, String out) throws IOException {
    Path from = FileNames.toPath(in);
    Path to = FileNames.toPath(out);
    if (!Files.isRegularFile(from) || !Files.isRegularFile(to, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    boolean forward = conversion.compresses();
    // Checksums are enough to skip a file, but not to remove one.
    if (safeguards.removal() == null && !(conversion instanceof Recompression)) {
      return ContentComparison.checksumsMatch(forward ? from : to, forward ? to : from);
    }
    try (Input input = open(in);
        Input output = Input.open(out, to)) {
      Removal removal = removalOf(input);
      if (removal != null) {
        removal.refuseIfInUse(input);
      }
      if (!holdSameData(input, output)) {
        return false;
      }
      if (removal != null && isAllInOutput(input)) {
        removal.removeDuplicate(input, output);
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

  /** Converts an operand to an output that the user named: a file, or a folder to put it in. */
  public void convert(String in, String out) throws IOException {
    if (!out.equals(FileNames.STANDARD) && Files.isDirectory(FileNames.toPath(out))) {
      if (in.equals(FileNames.STANDARD)) {
        throw new Failure(out, "Is a directory, and standard input has no name to take in it");
      }
      convert(in, new Placement.Into(FileNames.toPath(out)));
      return;
    }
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
    boolean prints = out.equals(FileNames.STANDARD);
    if ((conversion.compresses() || !prints)
        && input.length().orElse(Long.MAX_VALUE) > BRIEF_BYTES) {
      SignalSetup.now();
    }
    safeguards.dictionary().spare(out);
    Removal removal = removalOf(input);
    Replacements replacements = safeguards.replacements();
    if (replacements == null || prints) {
      write(input, Output.open(out, input, safeguards.replaceOutput(), reporter.shell()), removal);
      return;
    }
    try (Replacements.Claim claim = replacements.claim(input, out)) {
      write(input, claim.open(out, reporter.shell()), removal);
      claim.fulfil();
    }
  }

  private void write(Input input, Output output, @Nullable Removal wanted) throws IOException {
    try (output) {
      Removal removal = output.isFile() ? wanted : null;
      if (removal != null) {
        removal.refuseIfInUse(input);
      }
      if (conversion.compresses() && output.audience() == Audience.PERSON) {
        throw new Failure(
            output.name(), "compressed data is not written to a terminal (see deplump --help)");
      }
      if (!conversion.compresses()) {
        output.allowHoles();
      }
      reporter.run(conversion, input, output);
      if (removal == null) {
        keep(input);
      } else if (isAllInOutput(input)) {
        removal.remove(input, output.stored());
      }
    }
  }

  /** Returns what will remove the input, if that is asked for and it is a file that can go. */
  private @Nullable Removal removalOf(Input input) throws IOException {
    if (safeguards.removal() == null || !input.isRemovable()) {
      return null;
    }
    safeguards.dictionary().spare(input.name());
    return safeguards.removal();
  }

  /** If not, it says why the input is kept. */
  private boolean isAllInOutput(Input input) throws IOException {
    String rest = conversion.leftBehindIn(input);
    if (rest != null) {
      reporter.warn(input.name(), "kept, since it also holds " + rest);
    }
    return rest == null;
  }

  private void keep(Input input) throws IOException {
    if (input.hasChanged()) {
      reporter.warn(input.name(), "changed as it was read; the result may lack what was written");
    }
    if (safeguards.removal() != null && !input.isStandard()) {
      reporter.warn(input.name(), "kept; --rm needs a regular file as input and as output");
    }
  }
}
