package org.deplump.cli.batch;

import java.io.IOException;
import java.util.List;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.Recompression;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.Output.Audience;
import org.deplump.cli.file.Selection;
import org.deplump.cli.file.StandardOutput;
import org.deplump.cli.file.Tree;
import org.deplump.cli.job.FileJob;
import org.deplump.cli.job.Placement;
import org.deplump.cli.job.Replacements;
import org.deplump.cli.job.Safeguards;
import org.deplump.cli.list.ListingPrinter;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.report.TreeProgress;
import org.deplump.cli.report.Verbosity;
import org.deplump.cli.shell.Meter;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.shell.Shell.FileTask;
import org.deplump.cli.shell.SignalSetup;
import org.jspecify.annotations.Nullable;

/**
 * Does one thing to each of the gzip manner's operands, or to each file in their trees.
 *
 * @param outputFolder where to write, if not beside the inputs
 */
public record OperandLoop(
    Goal goal,
    Conversion conversion,
    Selection selection,
    Safeguards safeguards,
    @Nullable String outputFolder) {
  /** What becomes of a file. */
  public enum Goal {
    WRITE,
    PRINT,
    TEST,
    LIST,
    LIST_AS_JSON
  }

  /** Reports the files that fail, and returns the exit status. */
  public int runOnFiles(List<String> files, Reporter reporter) throws IOException {
    Placement placement =
        outputFolder == null
            ? new Placement.Beside()
            : new Placement.Into(Mirror.createRoot(outputFolder));
    return runInOrder(files, placement, reporter);
  }

  private int runInOrder(List<String> files, Placement placement, Reporter reporter)
      throws IOException {
    Shell shell = reporter.shell();
    if (goal != Goal.LIST && goal != Goal.LIST_AS_JSON) {
      spareUntilDone(files, placement);
      return shell.forEach(files, new Turn(this, conversion, placement, reporter));
    }
    ListingPrinter lister = new ListingPrinter(goal == Goal.LIST_AS_JSON, shell);
    int status = shell.forEach(files, file -> runIfSelected(file, lister, reporter));
    lister.printTotals();
    return status;
  }

  /** As {@link #runOnFiles}, with one meter for all, and several at once where order is free. */
  public int runOnTrees(List<String> operands, Verbosity verbosity, Shell shell)
      throws IOException {
    Mirror mirror =
        outputFolder == null
            ? null
            : new Mirror(
                Mirror.createRoot(outputFolder),
                operands.size(),
                conversion,
                new Reporter(verbosity, shell));
    Placement placement = mirror == null ? new Placement.Beside() : mirror;
    Tree.Choice choice = mirror == null ? conversion::wants : mirror;
    Tree tree = new Tree(choice, selection, safeguards.dictionary(), shell);
    int status = tree.addAll(operands, /* sifted= */ conversion.compresses() || goal == Goal.WRITE);
    List<String> files = tree.files();
    boolean piped = files.contains(FileNames.STANDARD);
    boolean prints = piped || (goal != Goal.WRITE && goal != Goal.TEST);
    if (goal == Goal.WRITE) {
      SignalSetup.now();
    }
    TreeProgress treeProgress = new TreeProgress(files);
    Reporter reporter = new Reporter(verbosity, shell, treeProgress);
    Audience audience = prints ? Output.standardAudience(shell) : Audience.NOBODY;
    boolean drawn = verbosity.wantsBar(audience) && shell.canShowProgress(piped);
    String name = files.size() + (files.size() == 1 ? " file" : " files");
    Meter meter = Meter.start(shell, name, treeProgress, drawn);
    try (meter) {
      return Math.max(
          status,
          prints ? runInOrder(files, placement, reporter) : runAtOnce(files, placement, reporter));
    }
  }

  /** Keeps one file's output from replacing another that is still to be converted. */
  private void spareUntilDone(List<String> files, Placement placement) {
    Replacements replacements = safeguards.replacements();
    if (replacements == null || goal != Goal.WRITE) {
      return;
    }
    for (String file : files) {
      try {
        if (!file.equals(FileNames.STANDARD) && selection.admits(file)) {
          var unused = placement.outputOf(file, conversion);
          replacements.expect(file);
        }
      } catch (IOException e) {
        // It is no input for this conversion, as its turn will report.
      }
    }
  }

  private int runAtOnce(List<String> files, Placement placement, Reporter reporter) {
    spareUntilDone(files, placement);
    FileTask alone = new Turn(this, conversion, placement, reporter);
    FileTask amongOthers = new Turn(this, conversion.onOneCore(), placement, reporter);
    return new ParallelScheduler(conversion, alone, amongOthers).run(files, reporter.shell());
  }

  /** Looks at a file when its turn comes, since it may have been written to after the walk. */
  private void runIfSelected(String file, FileTask task, Reporter reporter) throws IOException {
    TreeProgress tree = reporter.treeProgress();
    try {
      if (tree != null && StandardOutput.goesTo(file, reporter.shell())) {
        reporter.warn(file, "skipped, as it is the output");
      } else if (selection.admits(file)) {
        task.run(file);
      }
    } finally {
      if (tree != null) {
        tree.finish(file);
      }
    }
  }

  private record Turn(
      OperandLoop loop, Conversion conversion, Placement placement, Reporter reporter)
      implements FileTask {
    @Override
    public void run(String file) throws IOException {
      loop.runIfSelected(file, this::convert, reporter);
    }

    private void convert(String file) throws IOException {
      FileJob job = new FileJob(conversion, loop.safeguards, reporter);
      if (loop.goal == Goal.TEST) {
        job.verify(file);
      } else if (loop.goal == Goal.PRINT) {
        job.convert(file, FileNames.STANDARD);
      } else if (reporter.treeProgress() != null || conversion instanceof Recompression) {
        job.convertUnlessDone(file, placement);
      } else {
        job.convert(file, placement);
      }
    }
  }
}
