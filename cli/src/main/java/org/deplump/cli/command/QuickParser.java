package org.deplump.cli.command;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads everyday command lines without picocli, whose start takes longer than compressing a small
 * file. It only ever agrees with {@link FullParser} or declines, as it does at any mistake; so a
 * new flag need not be added here.
 */
final class QuickParser {
  private final CodingCommand command;
  private final @Nullable CompressionFlags compression;
  private final Iterator<String> arguments;
  private final List<String> operands = new ArrayList<>();

  private QuickParser(
      CodingCommand command, @Nullable CompressionFlags compression, List<String> arguments) {
    this.command = command;
    this.compression = compression;
    this.arguments = arguments.iterator();
  }

  /** Returns the command with its flags filled in, or null to decline. */
  static @Nullable Action parse(Invocation invocation) {
    List<String> arguments = invocation.arguments();
    return switch (invocation.subcommand()) {
      case "" -> {
        GzipManner manner = new GzipManner();
        yield new QuickParser(manner, manner.compressionFlags, arguments).read();
      }
      case "c" -> {
        CompressCommand compress = new CompressCommand();
        yield new QuickParser(compress, compress.compressionFlags, arguments).read();
      }
      case "d" -> new QuickParser(new DecompressCommand(), null, arguments).read();
      default -> null;
    };
  }

  private @Nullable Action read() {
    try {
      while (arguments.hasNext()) {
        readArgument(arguments.next());
      }
      setOperands();
      return command;
    } catch (IllegalArgumentException declined) {
      return null;
    }
  }

  private void readArgument(String argument) {
    if (isOperand(argument)) {
      operands.add(argument);
    } else if (argument.equals("--")) {
      while (arguments.hasNext()) {
        operands.add(arguments.next());
      }
    } else if (argument.startsWith("--") || argument.length() == 2) {
      setFlag(argument);
    } else if (argument.startsWith("-T")) {
      command.codingFlags.threads = new Converters.ToThreads().parse(argument.substring(2));
    } else {
      readCluster(argument);
    }
  }

  private void readCluster(String cluster) {
    for (int i = 1; i < cluster.length(); i++) {
      char flag = cluster.charAt(i);
      boolean goesOnANumber = Character.isDigit(flag) && Character.isDigit(cluster.charAt(i - 1));
      require(flag != 'T' && flag != 'D' && !goesOnANumber);
      setFlag("-" + flag);
    }
  }

  private void setFlag(String flag) {
    switch (flag) {
      case "-c", "--stdout" -> gzipManner().toStandardOutput = true;
      case "-d", "--decompress" -> gzipManner().decompress(true);
      case "-a" -> gzipManner().allFormats = true;
      case "--feed-dplgrep" -> gzipManner().grepFolder = value();
      case "--every-layer" -> gzipManner().everyLayer = true;
      case "-t", "--test" -> gzipManner().test = true;
      case "-f", "--force" -> command.fileFlags.force = true;
      case "-k", "--keep" -> command.fileFlags.keep = true;
      case "--rm" -> command.fileFlags.remove = true;
      case "-q", "--quiet" -> command.messageFlags.quiet = true;
      case "-v", "--verbose" -> command.messageFlags.verbose = true;
      case "-D", "--dictionary" -> command.dictionary.file = value();
      case "-T", "--threads" ->
          command.codingFlags.threads = new Converters.ToThreads().parse(value());
      case "-1", "-2", "-3", "--fast" -> compression().fast(true);
      case "-4", "-5", "-6" -> compression().standard(true);
      case "-7", "-8", "-9", "--best" -> compression().best(true);
      case "--since", "--until", "--zone", "--year", "--time-key", "--time-format" ->
          gzipManner().excerptFlags.times.set(flag, value());
      case "--tail" -> gzipManner().excerptFlags.tail = new Converters.ToLines().parse(value());
      case "--index" -> gzipManner().index.given = true;
      case "--model" -> compression().model(new Converters.ToModel().parse(value()));
      default -> throw new IllegalArgumentException();
    }
  }

  private void setOperands() {
    if (command instanceof InOutCommand inOut) {
      require(operands.size() == 1 || operands.size() == 2);
      inOut.in = operands.get(0);
      inOut.out = operands.size() == 2 ? operands.get(1) : null;
    } else {
      gzipManner().files = operands;
    }
  }

  private String value() {
    require(arguments.hasNext());
    String value = arguments.next();
    require(!value.startsWith("-"));
    return value;
  }

  private GzipManner gzipManner() {
    require(command instanceof GzipManner);
    return (GzipManner) command;
  }

  private CompressionFlags compression() {
    if (compression == null) {
      throw new IllegalArgumentException();
    }
    return compression;
  }

  private static boolean isOperand(String argument) {
    return argument.equals("-") || !argument.startsWith("-");
  }

  private static void require(boolean everyday) {
    if (!everyday) {
      throw new IllegalArgumentException();
    }
  }
}
