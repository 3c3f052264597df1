package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.Output.Audience;
import org.deplump.cli.file.Selection;
import org.deplump.cli.file.StandardOutput;
import org.deplump.cli.file.Tree;
import org.deplump.cli.job.Batch;
import org.deplump.cli.job.Compression;
import org.deplump.cli.job.Conversion;
import org.deplump.cli.job.Job;
import org.deplump.cli.job.Lister;
import org.deplump.cli.job.Reporter;
import org.deplump.cli.job.Restoration;
import org.deplump.cli.job.Tally;
import org.deplump.cli.job.Verbosity;
import org.deplump.cli.shell.Meter;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.shell.Shell.FileTask;
import org.deplump.cli.shell.SignalSetup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command with no subcommand: {@code deplump [-cdfklnqrtvz] [-1..-9] [--rm] FILE...}. */
public class GzipManner extends CodingCommand {
  @Parameters(paramLabel = "FILE", description = "The files to work on.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-c", "--stdout"},
      order = 1,
      description = "Write to standard output. With -d and -f, copy what is not compressed.")
  boolean toStandardOutput;

  private boolean decompress;

  @Option(
      names = {"-d", "--decompress"},
      order = 2,
      description = "Restore FILE from FILE.dpl.")
  void decompress(boolean given) {
    decompress = given;
  }

  @Option(
      names = {"-z", "--compress"},
      order = 3,
      description = "Compress (the default), even after -d.")
  void compress(boolean given) {
    decompress &= !given;
  }

  @Option(
      names = {"-t", "--test"},
      order = 4,
      description = "Verify compressed files, and write nothing.")
  boolean test;

  @Option(
      names = {"-l", "--list"},
      order = 5,
      description = "List compressed files, as the command l does.")
  private boolean list;

  @Option(
      names = {"-r", "--recursive"},
      order = 6,
      description = "Work on the files under each folder, and skip those that are done.")
  private boolean recursive;

  @Option(
      names = {"-n", "--no-name"},
      order = 7,
      description = "Changes nothing: no name or time is ever stored.")
  boolean noName;

  @Mixin final CompressionFlags compressionFlags = new CompressionFlags();
  @Mixin private final VerifyFlags verifyFlags = new VerifyFlags();
  @Mixin private final SelectionFlags selectionFlags = new SelectionFlags();
  @Mixin private final FlushFlag flush = new FlushFlag();

  @Override
  public int run(Shell shell) throws IOException {
    // Restoring accepts the flags for compressing, because tar -I passes the same ones both ways.
    DeplumpOptions options =
        verifyFlags.applyTo(compressionFlags.applyTo(readOptions()), fileFlags.policy());
    List<String> operands = files.isEmpty() ? List.of(FileNames.STANDARD) : files;
    Conversion conversion = conversion(options, CodingFlags.cores());
    if (!recursive) {
      return runInOrder(operands, conversion, messageFlags.reporter(shell));
    }
    Tree tree = new Tree(conversion::wants, selectionFlags.selection(), dictionary.guard(), shell);
    int status = tree.addAll(operands, /* sifted= */ compresses() || !(prints() || test));
    return Math.max(status, runOnTree(tree.files(), conversion, shell));
  }

  private int runOnTree(List<String> tree, Conversion conversion, Shell shell) throws IOException {
    Tally tally = new Tally(tree);
    Verbosity verbosity = messageFlags.verbosity();
    Reporter reporter = new Reporter(verbosity, shell, tally);
    boolean piped = tree.contains(FileNames.STANDARD);
    Audience audience = prints() || piped ? Output.standardAudience(shell) : Audience.NOBODY;
    boolean drawn = verbosity.wantsBar(audience) && shell.canShowProgress(piped);
    SignalSetup.now();
    Meter meter =
        Meter.start(shell, tree.size() + (tree.size() == 1 ? " file" : " files"), tally, drawn);
    try (meter) {
      if (prints() || piped) {
        return runInOrder(tree, conversion, reporter);
      }
      Conversion amongOthers = conversion(conversion.options().withThreads(1), /* cores= */ 1);
      return new Batch(
              conversion,
              selecting(task(conversion, reporter), reporter),
              selecting(task(amongOthers, reporter), reporter))
          .run(tree, shell);
    }
  }

  private int runInOrder(List<String> operands, Conversion conversion, Reporter reporter)
      throws IOException {
    Shell shell = reporter.shell();
    FileTask task = list ? new Lister(/* json= */ false, shell) : task(conversion, reporter);
    return shell.forEach(operands, selecting(task, reporter));
  }

  /** Looks at a file when its turn comes, since it may have been written to after the walk. */
  private FileTask selecting(FileTask task, Reporter reporter) {
    Selection selection = selectionFlags.selection();
    FileTask selective = new FileTask() { // A lambda would slow the start.
          @Override
          public void run(String file) throws IOException {
            if (recursive && StandardOutput.goesTo(file, reporter.shell())) {
              reporter.warn(file, "skipped, as it is the output");
            } else if (selection.admits(file)) {
              task.run(file);
            }
          }
        };
    Tally tally = reporter.tally();
    return tally == null ? selective : tally.counting(selective);
  }

  private FileTask task(Conversion conversion, Reporter reporter) throws IOException {
    Job job = job(conversion, reporter);
    return file -> {
      if (test) {
        job.verify(file);
      } else if (toStandardOutput) {
        job.convert(file, FileNames.STANDARD);
      } else if (recursive) {
        job.convertUnlessDone(file);
      } else {
        job.convert(file);
      }
    };
  }

  private Conversion conversion(DeplumpOptions options, int cores) {
    if (compresses()) {
      return new Compression(options, flush.interval, cores);
    }
    boolean filters = toStandardOutput || files.isEmpty();
    return new Restoration(options, /* passesPlain= */ fileFlags.force && filters && !test);
  }

  private boolean prints() {
    return list || (toStandardOutput && !test);
  }

  private boolean compresses() {
    return !decompress && !test && !list;
  }
}
