package org.deplump.cli.command;

import java.io.File;
import java.util.List;

/**
 * A command line.
 *
 * @param subcommand its name, or empty for the gzip manner
 * @param arguments all that follows it
 */
public record Invocation(String subcommand, List<String> arguments) {
  /** Complete for ever: another name would take a file's place in {@code deplump NAME}. */
  static final List<String> SUBCOMMANDS = List.of("c", "d", "t", "l", "train", "score", "models");

  public static Invocation of(List<String> words) {
    return !words.isEmpty() && SUBCOMMANDS.contains(words.get(0))
        ? new Invocation(words.get(0), words.subList(1, words.size()))
        : new Invocation("", words);
  }

  /** Returns the command as its help calls it. */
  public String name() {
    return subcommand.isEmpty() ? "deplump" : "deplump " + subcommand;
  }

  /** Returns the command with its flags filled in, or throws {@link WrongUsage}. */
  public Action parse() {
    Action everyday = QuickParser.parse(this);
    Action action = everyday != null ? everyday : FullParser.parse(this);
    if (action instanceof GzipManner manner && startsWithMissingWord(manner)) {
      LikelySubcommand.refuse(manner.files, arguments);
    }
    return action;
  }

  /** Among files to print, as {@code dplcat}'s are, a word is no more than a missing file. */
  private boolean startsWithMissingWord(GzipManner manner) {
    if (manner.files.isEmpty()) {
      return false;
    }
    String word = manner.files.get(0);
    return !word.equals("-")
        && !new File(word).exists()
        && (!manner.toStandardOutput
            || word.equals(arguments.get(0))
            || SUBCOMMANDS.contains(word));
  }
}
