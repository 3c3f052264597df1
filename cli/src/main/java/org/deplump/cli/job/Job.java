package org.deplump.cli.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.deplump.DeplumpException;
import org.deplump.DictionaryException;
import org.deplump.LostRange;
import org.deplump.MemoryLimitException;
import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.Output.Audience;
import org.deplump.cli.file.StandardOutput;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.ProgressBar;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Applies a conversion to files in the order that loses nothing: open the input, write the output
 * aside, put it in place, and only then remove the input.
 */
public record Job(
    Conversion conversion,
    FilePolicy policy,
    DictionaryGuard guard,
    Verbosity verbosity,
    Shell shell) {
  /** Converts an operand to the output that its name implies. */
  public void convert(String in) throws IOException {
    if (in.equals(FileNames.STANDARD)) {
      convert(in, FileNames.STANDARD);
      return;
    }
    // Checked before opening, which waits for a writer if it is a pipe.
    refuseSpecialFile(in);
    try (Input input = open(in)) {
      String out = impliedOutput(in);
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
    String out = impliedOutput(in);
    Path from = FileNames.toPath(in);
    Path to = FileNames.toPath(out);
    if (!Files.isRegularFile(from) || !Files.isRegularFile(to, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    boolean forward = conversion.compresses();
    // A look is enough to skip a file, but not to remove one.
    if (!policy.removeInput() && Twins.lookAlike(forward ? from : to, forward ? to : from)) {
      return true;
    }
    try (Input input = open(in);
        Input output = Input.open(out, to)) {
      Input plain = forward ? input : output;
      if (!Twins.areEqual(plain, forward ? output : input, conversion.options())) {
        return false;
      }
      if (policy.removeInput() && input.isRemovable()) {
        guard.spare(in);
        input.remove();
      }
      return true;
    }
  }

  private String impliedOutput(String in) throws Failure {
    return conversion.compresses() ? FileNames.compressed(in) : FileNames.restored(in);
  }

  /** Converts an operand to an output that the user named. */
  public void convert(String in, String out) throws IOException {
    try (Input input = open(in)) {
      if (!input.isStandard() && !StandardOutput.isNamedBy(out, shell)) {
        GlobGuard.check(in, out, conversion.compresses());
      }
      convert(input, out);
    }
  }

  /** Converts an operand and throws the result away. */
  public void verify(String in) throws IOException {
    try (Input input = open(in);
        Output output = Output.discarding()) {
      run(input, output);
      warnIfKept(input);
    }
  }

  private Input open(String in) throws IOException {
    return conversion.compresses() ? Input.open(in, shell) : Input.openCompressed(in, shell);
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
    guard.spare(out);
    if (policy.removeInput() && input.isRemovable()) {
      guard.spare(input.name());
    }
    try (Output output = Output.open(out, input, policy.replaceOutput(), shell)) {
      if (conversion.compresses() && output.audience() == Audience.PERSON) {
        throw new Failure(
            output.name(), "compressed data is not written to a terminal (see deplump --help)");
      }
      if (!conversion.compresses()) {
        output.allowHoles();
      }
      run(input, output);
      if (policy.removeInput() && output.isFile() && input.isRemovable()) {
        input.remove();
      } else {
        warnIfKept(input);
      }
    }
  }

  private void warnIfKept(Input input) {
    if (policy.removeInput() && !input.isStandard() && verbosity != Verbosity.QUIET) {
      shell.tell(input.name() + ": kept; --rm needs a regular file as input and as output");
    }
  }

  private void run(Input input, Output output) throws IOException {
    long start = System.nanoTime();
    AtomicReference<Progress> progress =
        new AtomicReference<>(new Progress(0, 0, input.fractionOf(0)));
    List<LostRange> losses;
    ProgressBar bar = startProgressBar(input, output, progress::get);
    try (bar) {
      losses = conversion.convert(input, output, progress::set);
    } catch (DictionaryException e) {
      String advice =
          conversion
              .options()
              .dictionary()
              .map(given -> ", not " + given)
              .orElse("; give it with -D");
      throw new Failure(input.name(), e.getMessage() + advice);
    } catch (MemoryLimitException e) {
      throw new Failure(
          input.name(), Heap.tooLittle(e.memoryNeeded(), conversion.options().memoryLimit()));
    } catch (DeplumpException e) {
      throw conversion instanceof Recovery ? e : Damage.explain(input, e);
    } catch (OutOfMemoryError e) {
      throw new Failure(input.name(), Heap.exhausted());
    }
    output.commit();
    if (!losses.isEmpty()) {
      losses.forEach(loss -> shell.tell(input.name() + ": lost " + loss));
      throw new Failure(input.name(), "recovered " + output.count() + " bytes, without the above");
    }
    if (verbosity == Verbosity.VERBOSE) {
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      shell.tell(
          input.name() + ": ok, " + summary(Objects.requireNonNull(progress.get()), seconds));
    }
  }

  private @Nullable ProgressBar startProgressBar(
      Input input, Output output, Supplier<Progress> progress) {
    // A program that reads our output, such as a pager, may be using the terminal itself.
    boolean wanted =
        switch (verbosity) {
          case QUIET -> false;
          case NORMAL -> output.audience() == Audience.NOBODY;
          case VERBOSE -> output.audience() != Audience.PERSON;
        };
    if (!wanted || !shell.canShowProgress(input.isStandard())) {
      return null;
    }
    return ProgressBar.start(shell.err().stream(), input.name(), progress);
  }

  private static String summary(Progress done, double seconds) {
    String sizes = Sizes.format(done.original()) + " original";
    if (done.compressed() > 0) {
      sizes += ", " + Sizes.format(done.compressed()) + " compressed";
      sizes += " (" + Sizes.ratio(done.compressed(), done.original()) + ")";
    }
    return String.format(Locale.ROOT, "%s, %.2f s", sizes, seconds);
  }
}
