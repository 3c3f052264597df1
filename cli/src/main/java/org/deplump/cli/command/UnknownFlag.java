package org.deplump.cli.command;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Says what to write in place of a flag that the command does not take. */
final class UnknownFlag {
  private static final List<String> MODES =
      List.of("-d", "--decompress", "-t", "--test", "-l", "--list", "-z", "--compress");

  /** The flags that the gzip manner takes only in one mode. */
  private static final Map<String, String> NEEDED_MODES =
      Map.of(
          "-a",
          "-dc ",
          "--all-formats",
          "-dc ",
          "--follow",
          "-dc ",
          "--range",
          "-dc ",
          "--recover",
          "-d ",
          "--json",
          "-l ");

  /** So many characters, the dashes included, make a misspelled flag's start worth matching. */
  private static final int STEM_LENGTH = 6;

  private UnknownFlag() {}

  static String explain(String given, String subcommand) {
    CommandSpec whole = new CommandLine(DeplumpCommand.class).getCommandSpec();
    String flag = given.matches("-\\d\\d+") ? "-9" : given;
    String misplaced = "'" + given + "' does not go here; write ";
    if (flag.equals("-o") || flag.equals("--output")) {
      return misplaced + "deplump c IN OUT or deplump d IN OUT";
    }
    if (whole.optionsMap().containsKey(flag)) {
      String mode =
          MODES.contains(flag) ? "" : NEEDED_MODES.getOrDefault(flag, modeFlag(subcommand));
      return misplaced + "deplump " + mode + withValue(whole, flag) + " FILE...";
    }
    String forms =
        subcommands(whole)
            .filter(command -> command.optionsMap().containsKey(flag))
            .map(command -> form(command, flag))
            .collect(joining(" or "));
    if (!forms.isEmpty()) {
      return misplaced + forms;
    }
    String unknown = "Unknown option '" + given + "'";
    return flag.startsWith("--")
        ? unknown + similar(whole, flag).map(name -> "; did you mean " + name + "?").orElse("")
        : unknown + "; put -- before a file whose name starts with -";
  }

  /** Returns what stands for a subcommand in the gzip manner. */
  private static String modeFlag(String subcommand) {
    return MODES.contains("-" + subcommand) ? "-" + subcommand + " " : "";
  }

  private static Stream<CommandSpec> subcommands(CommandSpec whole) {
    return whole.subcommands().values().stream().map(CommandLine::getCommandSpec);
  }

  private static String form(CommandSpec command, String flag) {
    String operands =
        command.positionalParameters().stream().map(UnknownFlag::operand).collect(joining(" "));
    return command.qualifiedName() + " " + withValue(command, flag) + " " + operands;
  }

  private static String operand(PositionalParamSpec operand) {
    return operand.paramLabel() + (operand.isMultiValue() ? "..." : "");
  }

  private static String withValue(CommandSpec command, String flag) {
    OptionSpec option = command.findOption(flag);
    return option.arity().min() > 0 ? flag + " " + option.paramLabel() : flag;
  }

  private static Optional<String> similar(CommandSpec whole, String flag) {
    String stem = flag.substring(0, Math.min(flag.length(), STEM_LENGTH));
    return Stream.concat(Stream.of(whole), subcommands(whole))
        .flatMap(command -> command.optionsMap().keySet().stream())
        .filter(name -> name.startsWith(stem))
        .max(Comparator.comparingInt(name -> sharedLength(name, flag)));
  }

  private static int sharedLength(String one, String other) {
    int length = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return length < 0 ? one.length() : length;
  }
}
