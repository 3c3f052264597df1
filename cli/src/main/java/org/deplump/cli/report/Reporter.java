package org.deplump.cli.report;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.deplump.DeplumpException;
import org.deplump.LostRange;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.advice.RefusalAdvice;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Meter;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * Runs a conversion from an open input to an open output, and tells the user how it goes.
 *
 * @param treeProgress takes the progress if the file is one of a tree, which has one meter for all
 */
public record Reporter(Verbosity verbosity, Shell shell, @Nullable TreeProgress treeProgress) {
  public Reporter(Verbosity verbosity, Shell shell) {
    this(verbosity, shell, null);
  }

  /** Commits the output unless the conversion fails. */
  public void run(Conversion conversion, Input input, Output output) throws IOException {
    long start = System.nanoTime();
    AtomicReference<Progress> progress =
        new AtomicReference<>(new Progress(0, 0, input.fractionOf(0)));
    List<LostRange> losses;
    try {
      losses = measure(conversion, input, output, progress);
    } catch (DeplumpException e) {
      throw RefusalAdvice.explain(input, e, conversion.options(), conversion.recovers());
    } catch (OutOfMemoryError e) {
      throw new Failure(input.name(), HeapAdvice.exhausted());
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

  /** Says something that is no error, unless the user wants only those. */
  public void warn(String file, String warning) {
    if (verbosity != Verbosity.QUIET) {
      shell.tell(file + ": " + warning);
    }
  }

  private List<LostRange> measure(
      Conversion conversion, Input input, Output output, AtomicReference<Progress> progress)
      throws IOException {
    if (treeProgress != null) {
      TreeProgress whole = treeProgress;
      return conversion.convert(
          input,
          output,
          step -> {
            progress.set(step);
            whole.update(input.isStandard() ? "-" : input.name(), step);
          });
    }
    boolean drawn =
        verbosity.wantsBar(output.audience()) && shell.canShowProgress(input.isStandard());
    Meter meter = Meter.start(shell, input.name(), progress::get, drawn);
    try (meter) {
      return conversion.convert(input, output, progress::set);
    }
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
