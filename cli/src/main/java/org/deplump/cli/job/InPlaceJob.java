package org.deplump.cli.job;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.Rewriting;
import org.deplump.cli.convert.Upgrade;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.removal.Removal;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.SignalSetup;

/** Puts a rewritten file in its own place, with all the care that removing the old one takes. */
record InPlaceJob(Upgrade upgrade, Safeguards safeguards, Reporter reporter) {
  /** Ends the work before its output is committed. */
  private static final class Larger extends IOException {
    private static final long serialVersionUID = 1;
  }

  void run(String name) throws IOException {
    try (Input input = Input.open(name, reporter.shell())) {
      if (!upgrade.asksForAnything()) {
        throw new Failure(name, "is deplump's already; give --index or a level to rewrite it");
      }
      Rewriting rewriting = upgrade.of(input);
      if (rewriting == null) {
        // In a tree, a file that is done gets no line.
        if (reporter.treeProgress() == null) {
          reporter.warn(name, "left as it is, since it has what is asked for");
        }
      } else if (!upgrade.isAllowed()) {
        throw new Failure(name, "not rewritten, since that replaces it; give --rm or -f");
      } else if (!input.isRemovable()) {
        reporter.warn(name, "left as it is, since it is a link; name the file itself");
      } else {
        rewrite(input, rewriting);
      }
    }
  }

  private void rewrite(Input input, Rewriting rewriting) throws IOException {
    Removal removal = safeguards.inPlace();
    safeguards.dictionary().spare(input.name());
    removal.refuseIfInUse(input);
    SignalSetup.now();
    try (Output output = Output.inPlaceOf(input)) {
      reporter.run(new Guarded(rewriting, removal), input, output);
    } catch (Larger e) {
      reporter.warn(input.name(), "left as it is, since that level would make it larger");
    }
  }

  /** Has the last word before the output takes the input's name. */
  private record Guarded(Rewriting rewriting, Removal removal) implements Conversion {
    @Override
    public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
        throws IOException {
      List<LostRange> losses = rewriting.convert(input, output, progress);
      if (!rewriting.addsIndex() && output.count() > input.count()) {
        throw new Larger();
      }
      output.sync(); // The wait for the disk must not come between the check and the change.
      removal.confirmReplaceable(input);
      return losses;
    }

    @Override
    public DeplumpOptions options() {
      return rewriting.options();
    }
  }
}
