package org.deplump.cli.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A pass over the flags ahead of picocli's. It respells what other compressors' users type and
 * picocli would misread, such as {@code -22} for {@code -2 -2}, and notes the first unknown flag.
 */
final class FlagScan {
  private static final Map<String, String> GZIP_SYNONYMS =
      Map.of("--to-stdout", "--stdout", "--uncompress", "--decompress");

  private final CommandSpec command;
  private final Iterator<String> arguments;
  private final List<String> respelled = new ArrayList<>();
  private @Nullable String firstUnknown;

  FlagScan(CommandSpec command, List<String> given) {
    this.command = command;
    this.arguments = given.iterator();
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (argument.equals("--")) {
        respelled.add(argument);
        arguments.forEachRemaining(respelled::add);
      } else if (argument.startsWith("--")) {
        scanLong(GZIP_SYNONYMS.getOrDefault(argument, argument));
      } else if (argument.startsWith("-")) {
        scanCluster(argument);
      } else {
        respelled.add(argument);
      }
    }
  }

  List<String> respelled() {
    return respelled;
  }

  @Nullable String firstUnknown() {
    return firstUnknown;
  }

  private void scanLong(String argument) {
    respelled.add(argument);
    int equals = argument.indexOf('=');
    OptionSpec option = find(equals < 0 ? argument : argument.substring(0, equals));
    if (equals < 0 && takesValue(option)) {
      passValue();
    }
  }

  private void scanCluster(String cluster) {
    StringBuilder flags = new StringBuilder("-");
    int at = 1;
    OptionSpec option = null;
    while (at < cluster.length() && cluster.charAt(at) != '=' && !takesValue(option)) {
      int end = endOfFlag(cluster, at);
      String flag = cluster.substring(at, end);
      if (isDigit(flag.charAt(0)) && command.optionsMap().containsKey("-9")) {
        flag = level(flag);
      }
      option = find("-" + flag);
      flags.append(flag);
      at = end;
    }
    respelled.add(flags + cluster.substring(at));
    if (at == cluster.length() && takesValue(option)) {
      passValue();
    }
  }

  /** A flag is one character, or a whole number. */
  private static int endOfFlag(String cluster, int start) {
    int end = start + 1;
    while (isDigit(cluster.charAt(start))
        && end < cluster.length()
        && isDigit(cluster.charAt(end))) {
      end++;
    }
    return end;
  }

  /** zstd's levels go on to 22; all those above ours ask for the smallest output. */
  private static String level(String digits) {
    BigInteger level = new BigInteger(digits);
    if (level.signum() == 0) {
      throw new WrongUsage("The levels run from -1 to -9");
    }
    return level.min(BigInteger.valueOf(9)).toString();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private @Nullable OptionSpec find(String name) {
    OptionSpec option = command.optionsMap().get(name);
    if (option == null && firstUnknown == null) {
      firstUnknown = name;
    }
    return option;
  }

  private static boolean takesValue(@Nullable OptionSpec option) {
    return option != null && option.arity().min() > 0;
  }

  private void passValue() {
    if (arguments.hasNext()) {
      respelled.add(arguments.next());
    }
  }
}
