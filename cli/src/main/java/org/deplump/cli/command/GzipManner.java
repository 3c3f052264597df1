package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Tree;
import org.deplump.cli.job.Batch;
import org.deplump.cli.job.Compression;
import org.deplump.cli.job.Conversion;
import org.deplump.cli.job.Job;
import org.deplump.cli.job.Lister;
import org.deplump.cli.job.Restoration;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.shell.Shell.FileTask;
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
  @Mixin private final FlushFlag flush = new FlushFlag();

  @Override
  public int run(Shell shell) throws IOException {
    // Restoring accepts the flags for compressing, because tar -I passes the same ones both ways.
    DeplumpOptions options = compressionFlags.applyTo(readOptions());
    List<String> operands = files.isEmpty() ? List.of(FileNames.STANDARD) : files;
    return recursive
        ? runOnTrees(operands, options, shell)
        : shell.forEach(operands, task(options, shell));
  }

  private int runOnTrees(List<String> operands, DeplumpOptions options, Shell shell)
      throws IOException {
    boolean printing = list || (toStandardOutput && !test);
    Tree tree = new Tree(compresses(), dictionary.guard(), shell);
    int status = tree.addAll(operands, /* sifted= */ compresses() || !(printing || test));
    if (printing || tree.files().contains(FileNames.STANDARD)) {
      return Math.max(status, shell.forEach(tree.files(), task(options, shell)));
    }
    Batch batch =
        new Batch(
            conversion(options),
            task(options, shell),
            task(options.withThreads(1), shell.withoutProgress()));
    return Math.max(status, batch.run(tree.files(), shell));
  }

  private FileTask task(DeplumpOptions options, Shell shell) throws IOException {
    if (list) {
      return new Lister(/* json= */ false, shell);
    }
    Job job = job(conversion(options), shell);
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

  private Conversion conversion(DeplumpOptions options) {
    if (compresses()) {
      return new Compression(options, flush.interval);
    }
    boolean filters = toStandardOutput || files.isEmpty();
    return new Restoration(options, /* passesPlain= */ fileFlags.force && filters && !test);
  }

  private boolean compresses() {
    return !decompress && !test && !list;
  }
}
