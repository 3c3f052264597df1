package org.deplump.bench;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import java.util.stream.Stream;
import org.deplump.bench.measure.Model;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code corpus-bench} command. */
@Command(
    name = "corpus-bench",
    description = "Measures deplump. With no command, 'table' is meant: corpus-bench calgary",
    scope = ScopeType.INHERIT,
    sortOptions = false,
    // Full names, so that a new command is one line here, and a section in docs/corpus-bench.md.
    subcommands = {
      org.deplump.bench.table.TableCommand.class,
      org.deplump.bench.race.RaceCommand.class,
      org.deplump.bench.memoizer.MemoizerCommand.class,
      org.deplump.bench.records.RecordsCommand.class,
      org.deplump.bench.words.WordsCommand.class,
      org.deplump.bench.awkward.AwkwardCommand.class,
      org.deplump.bench.table.SizesCommand.class,
      org.deplump.bench.jmh.JmhCommand.class,
    })
public final class CorpusBench {
  private static final Set<String> HELP = Set.of("-h", "--help");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private CorpusBench() {}

  public static void main(String[] args) {
    // Unlike System.out, this stream reports a failed write.
    var out = new FileOutputStream(FileDescriptor.out);
    var charset = Charset.defaultCharset();
    System.exit(
        run(new PrintWriter(out, true, charset), new PrintWriter(System.err, true, charset), args));
  }

  /** Returns the exit status: 0 for success, 1 for a failure, 2 for wrong arguments. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = parser().setOut(out).setErr(err);
    if (args.length == 0) {
      line.usage(err);
      return CommandLine.ExitCode.USAGE;
    }
    try {
      return line.execute(withCommand(line, args));
    } catch (OutOfMemoryError e) {
      complain(line, "out of memory: " + e.getMessage() + "; set -Xmx in DEPLUMP_JAVA_OPTS");
      return CommandLine.ExitCode.SOFTWARE;
    }
  }

  static CommandLine parser() {
    return new CommandLine(new CorpusBench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .registerConverter(Model.class, CorpusBench::model)
        .setParameterExceptionHandler((wrong, ignored) -> misuse(wrong))
        .setExecutionExceptionHandler((thrown, command, parsed) -> failure(thrown, command));
  }

  /** Puts {@code table} before arguments that name no command. */
  static String[] withCommand(CommandLine line, String... args) {
    boolean named = line.getSubcommands().containsKey(args[0]) || HELP.contains(args[0]);
    return named ? args : Stream.concat(Stream.of("table"), Stream.of(args)).toArray(String[]::new);
  }

  private static Model model(String spec) {
    try {
      return Model.parse(spec);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int misuse(ParameterException wrong) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    complain(wrong.getCommandLine(), wrong.getMessage() + " (see " + command + " --help)");
    return CommandLine.ExitCode.USAGE;
  }

  private static int failure(Exception thrown, CommandLine command) throws Exception {
    Exception cause = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
    if (cause instanceof NoSuchFileException missing) {
      complain(command, missing.getFile() + ": no such file or folder");
    } else if (cause instanceof AccessDeniedException denied) {
      complain(command, denied.getFile() + ": permission denied");
    } else if (cause instanceof IOException) {
      complain(command, String.valueOf(cause.getMessage()));
    } else {
      throw thrown;
    }
    return CommandLine.ExitCode.SOFTWARE;
  }

  private static void complain(CommandLine command, String message) {
    command.getErr().println("corpus-bench: " + message);
  }
}
