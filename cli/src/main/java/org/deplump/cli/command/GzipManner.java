package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.batch.OperandLoop;
import org.deplump.cli.batch.OperandLoop.Goal;
import org.deplump.cli.convert.AnyFormatRestoration;
import org.deplump.cli.convert.Compression;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.FollowingRestoration;
import org.deplump.cli.convert.FollowingRestoration.MemberByMember;
import org.deplump.cli.convert.RangeRestoration;
import org.deplump.cli.convert.Recompression;
import org.deplump.cli.convert.StreamRange;
import org.deplump.cli.convert.Upgrade;
import org.deplump.cli.excerpt.Excerpt;
import org.deplump.cli.excerpt.FollowedExcerpt;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Selection;
import org.deplump.cli.file.StandardOutput;
import org.deplump.cli.file.Tree;
import org.deplump.cli.grep.GrepSession;
import org.deplump.cli.grep.Restorers;
import org.deplump.cli.job.FilePolicy;
import org.deplump.cli.job.Safeguards;
import org.deplump.cli.original.Original.Depth;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.window.TimeQuery;
import org.jspecify.annotations.Nullable;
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
      description =
          "Write to standard output. With -d and -f, as dplcat: -a, and copy plain files.")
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

  @Option(
      names = {"-a", "--all-formats"},
      order = 8,
      description = "With -dc or -t, read gzip, xz, zstd, zip and other formats too.")
  boolean allFormats;

  @Option(
      names = "--recompress",
      order = 9,
      description =
          "Compress the originals of gzip, xz, bzip2 and zstd files: x.gz to x.dpl. With --rm or -f,"
              + " also give a .dpl file the --index or the level that it lacks.")
  private boolean recompress;

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      order = 19,
      description = "Write the outputs under DIR. With -r, mirror each tree there.")
  private @Nullable String outputFolder;

  @Option(
      names = "--follow",
      order = 26,
      description = "With -dc, go on printing one file as it grows, and after it is rotated.")
  private boolean follow;

  @Option(names = "--json", order = 27, description = "With -l, print one JSON object a line.")
  private boolean json;

  @Option(names = "--feed-dplgrep", hidden = true)
  @Nullable String grepFolder;

  @Option(names = "--every-layer", hidden = true)
  boolean everyLayer;

  @Option(names = "--order-for-dplless", hidden = true)
  private boolean printsOrder;

  @Mixin private final PartFlags part = new PartFlags();
  @Mixin final ExcerptFlags excerptFlags = new ExcerptFlags();
  @Mixin final CompressionFlags compressionFlags = new CompressionFlags();
  @Mixin final IndexFlag index = new IndexFlag();
  @Mixin private final VerifyFlags verifyFlags = new VerifyFlags();
  @Mixin private final SelectionFlags selectionFlags = new SelectionFlags();
  @Mixin private final FlushFlag flush = new FlushFlag();

  @Override
  public int run(Shell shell) throws IOException {
    if (grepFolder != null) {
      return new GrepSession(FileNames.toPath(grepFolder), shell).run(new OptionsForGrep(shell));
    }
    refuseMismatchedFlags();
    // Restoring accepts the flags for compressing, because tar -I passes the same ones both ways.
    boolean archives = fileFlags.policy().removeInput() || outputFolder != null;
    DeplumpOptions options =
        verifyFlags
            .applyTo(compressionFlags.applyTo(readOptions()), archives)
            .withIndex(index.given)
            .withIndexCheck(test);
    Reporter reporter = messageFlags.reporter(shell);
    Conversion conversion = compresses() ? compression(options) : restoration(options, reporter);
    List<String> operands = files.isEmpty() ? List.of(FileNames.STANDARD) : files;
    Excerpt excerpt = excerptFlags.excerpt(options, part.recover);
    if (excerpt != null) {
      return print(excerpt, operands, conversion, reporter);
    }
    Safeguards safeguards =
        recursive || operands.size() > 1
            ? Safeguards.forManyFiles(policy(), dictionary.guard())
            : Safeguards.forOneFile(policy(), dictionary.guard());
    OperandLoop loop =
        new OperandLoop(goal(), conversion, selectionFlags.selection(), safeguards, outputFolder);
    return recursive
        ? loop.runOnTrees(operands, reporter.verbosity(), shell)
        : loop.runOnFiles(operands, reporter);
  }

  /** Returns how to restore for a search, with these flags. */
  Restorers restorers(Shell shell) throws IOException {
    Reporter reporter = messageFlags.reporter(shell);
    TimeQuery query = excerptFlags.times.query(/* needed= */ false);
    return new Restorers(restoration(readOptions(), reporter), query, reporter);
  }

  private int print(
      Excerpt excerpt, List<String> operands, Conversion conversion, Reporter reporter)
      throws IOException {
    require(
        decompress && filters() && !fileFlags.policy().removeInput(),
        "--since, --until, --merge and --tail go with dplcat or -dc, and without --rm");
    require(part.range == null, "--range goes with none of --since, --until, --merge and --tail");
    require(!follow || !excerpt.merges(), "--merge does not go with --follow");
    if (printsOrder) {
      excerpt.printOrder(operands, reporter.shell());
      return ExitStatus.SUCCESS;
    }
    if (follow) {
      return new FollowedExcerpt(excerpt, reporter).print(operands.get(0));
    }
    Selection selection = selectionFlags.selection();
    List<String> chosen = new ArrayList<>();
    int status;
    if (recursive) {
      Tree tree = new Tree(conversion::wants, selection, dictionary.guard(), reporter.shell());
      status = tree.addAll(operands, /* sifted= */ false);
      for (String file : tree.files()) {
        if (StandardOutput.goesTo(file, reporter.shell())) {
          reporter.warn(file, "skipped, as it is the output");
        } else {
          chosen.add(file);
        }
      }
    } else {
      status =
          reporter
              .shell()
              .forEach(
                  operands,
                  file -> {
                    if (selection.admits(file)) {
                      chosen.add(file);
                    }
                  });
    }
    return Math.max(status, excerpt.print(chosen, reporter));
  }

  private void refuseMismatchedFlags() {
    boolean prints = decompress && filters();
    require(!json || list, "--json goes with -l");
    require(!allFormats || prints || (test && !list), "-a goes with -dc or -t");
    require(!part.recover || (decompress && !test && !list), "--recover goes with -d");
    // Under the original's name, a part would pass for the whole.
    require(part.range == null || prints, "--range goes with -dc, or with deplump d IN OUT");
    if (outputFolder != null) {
      require(goal() == Goal.WRITE, "--output-dir goes with none of -c, -t and -l");
      require(
          !files.isEmpty() && !files.contains(FileNames.STANDARD),
          "--output-dir needs files, since standard input has no name");
    }
    require(!follow || prints, "--follow goes with -dc");
    require(
        !follow || (files.size() <= 1 && !recursive && part.range == null),
        "--follow takes one whole file");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new WrongUsage(message);
    }
  }

  private Goal goal() {
    if (list) {
      return json ? Goal.LIST_AS_JSON : Goal.LIST;
    }
    if (test) {
      return Goal.TEST;
    }
    return toStandardOutput ? Goal.PRINT : Goal.WRITE;
  }

  /** {@code x.gz} and {@code x.xz} both become {@code x.dpl}, so neither may replace it. */
  private FilePolicy policy() {
    FilePolicy given = fileFlags.policy();
    return recompress && compresses() ? new FilePolicy(false, given.removeInput()) : given;
  }

  private Conversion compression(DeplumpOptions options) {
    Compression compression = new Compression(options, flush.interval, CodingFlags.cores());
    return recompress ? new Recompression(compression, upgrade(options)) : compression;
  }

  /** A file that is replaced is as good as removed, so the new one is verified. */
  private @Nullable Upgrade upgrade(DeplumpOptions options) {
    if (outputFolder != null || goal() != Goal.WRITE) {
      return null;
    }
    return new Upgrade(
        new Compression(
            verifyFlags.applyTo(options, /* implied= */ true), null, CodingFlags.cores()),
        compressionFlags.namesModel(),
        compressionFlags.namesSegmentSize(),
        fileFlags.force || fileFlags.policy().removeInput());
  }

  private Conversion restoration(DeplumpOptions options, Reporter reporter) {
    Conversion ours = part.conversion(options, fileFlags.policy());
    if (ours instanceof RangeRestoration range) {
      return fileFlags.force || allFormats ? new StreamRange(range, fileFlags.force) : range;
    }
    Conversion any = byContent(ours);
    Shell shell = reporter.shell();
    return follow
        ? new FollowingRestoration(byContent(new MemberByMember(options, shell, 0)), any, shell)
        : any;
  }

  private Conversion byContent(Conversion ours) {
    boolean passesPlain = fileFlags.force && filters();
    Depth depth = everyLayer ? Depth.EVERY_LAYER : Depth.ONE_LAYER;
    return passesPlain || allFormats ? new AnyFormatRestoration(ours, passesPlain, depth) : ours;
  }

  private boolean filters() {
    return (toStandardOutput || files.isEmpty()) && !test && !list;
  }

  private boolean compresses() {
    return !decompress && !test && !list;
  }
}
