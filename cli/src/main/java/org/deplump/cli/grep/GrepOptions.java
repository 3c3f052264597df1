package org.deplump.cli.grep;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a command line into options and operands, as GNU grep does. */
final class GrepOptions {
  /** deplump's own. Unlike grep's, they cannot be shortened. */
  private static final List<String> OWN =
      List.of(
          "--dictionary=",
          "--memory-limit=",
          "--recover",
          "--since=",
          "--until=",
          "--zone=",
          "--year=",
          "--time-key=",
          "--time-format=");

  /**
   * Each long option, with = if it needs a value, and after a colon the short one that it equals.
   */
  private static final List<String> LONG =
      List.of(
          ("after-context=:A basic-regexp:G before-context=:B binary:U binary-files= byte-offset:b"
                  + " color colour context=:C count:c dereference-recursive:R devices=:D directories=:d"
                  + " exclude= exclude-dir= exclude-from= extended-regexp:E file=:f files-with-matches:l"
                  + " files-without-match:L fixed-regexp:F fixed-strings:F group-separator= help"
                  + " ignore-case:i include= initial-tab:T invert-match:v label= line-buffered"
                  + " line-number:n line-regexp:x max-count=:m no-filename:h no-group-separator"
                  + " no-ignore-case no-messages:s null null-data:z only-matching:o perl-regexp:P"
                  + " quiet:q recursive:r regexp=:e silent:q text:a version:V with-filename:H word-regexp:w")
              .split(" "));

  private static final String SHORT_WITH_VALUE = "ABCDXdefm";

  /**
   * One option.
   *
   * @param name its short form if it has one; empty if grep would not know it
   * @param words how to give it to grep
   */
  record Option(String name, @Nullable Word value, List<Word> words) {
    boolean isOwn() {
      return OWN.contains(name) || OWN.contains(name + "=");
    }
  }

  final List<Option> options = new ArrayList<>();
  final List<Word> operands = new ArrayList<>();

  private final List<String> arguments;

  /** How many arguments have been taken. */
  private int taken;

  GrepOptions(List<String> arguments) throws GrepUsage {
    this.arguments = arguments;
    boolean hasEnded = false;
    while (taken < arguments.size()) {
      String argument = arguments.get(taken++);
      if (hasEnded || argument.length() < 2 || !argument.startsWith("-")) {
        operands.add(current(0));
      } else if (argument.equals("--")) {
        hasEnded = true;
      } else if (argument.startsWith("--")) {
        readLong(argument);
      } else {
        readCluster(argument);
      }
    }
  }

  private Word current(int without) {
    return Word.ofArgument(arguments.get(taken - 1), taken, without);
  }

  private Word nextValue(String option) throws GrepUsage {
    if (taken++ == arguments.size()) {
      throw new GrepUsage(option + " needs a value");
    }
    return current(0);
  }

  private void readLong(String argument) throws GrepUsage {
    int equals = argument.indexOf('=');
    String given = equals < 0 ? argument : argument.substring(0, equals);
    String entry =
        OWN.contains(given) ? given : OWN.contains(given + "=") ? given + "=" : entryFor(given);
    String[] parts = entry.split(":", 2);
    String full = parts[0].replace("=", "");
    String name = parts.length > 1 ? "-" + parts[1] : full.equals("--colour") ? "--color" : full;
    Word attached = equals < 0 || entry.isEmpty() ? null : current(equals + 1);
    if (entry.contains("=")) {
      Word value = attached == null ? nextValue(given) : attached;
      options.add(new Option(name, value, List.of(Word.ours(name), value)));
    } else {
      // With a value that it does not take, grep refuses it.
      options.add(
          new Option(
              attached == null || name.equals("--color") ? name : "",
              attached,
              List.of(current(0))));
    }
  }

  /** Returns the entry of the one option that a word names or starts, or nothing. */
  private static String entryFor(String given) {
    String found = "";
    int count = 0;
    for (String bare : LONG) {
      String entry = "--" + bare;
      if (entry.equals(given) || entry.startsWith(given + "=") || entry.startsWith(given + ":")) {
        return entry;
      }
      boolean isSynonym = (bare.equals("colour") || bare.startsWith("fixed-s")) && count == 1;
      if (entry.startsWith(given) && given.indexOf(':') < 0 && !isSynonym) {
        found = entry;
        count++;
      }
    }
    return count == 1 ? found : "";
  }

  private void readCluster(String cluster) throws GrepUsage {
    for (int at = 1, end; at < cluster.length(); at = end) {
      char letter = cluster.charAt(at);
      for (end = at + 1;
          isDigit(letter) && end < cluster.length() && isDigit(cluster.charAt(end));
          end++) {}
      String name = "-" + cluster.substring(at, end);
      if (letter > 127 || !Character.isLetterOrDigit(letter)) {
        options.add(new Option("", null, List.of(current(0))));
        return;
      }
      if (isDigit(letter)) {
        options.add(new Option("-C", Word.ours(name.substring(1)), List.of(Word.ours(name))));
      } else if (SHORT_WITH_VALUE.indexOf(letter) < 0) {
        options.add(new Option(name, null, List.of(Word.ours(name))));
      } else {
        Word value = end < cluster.length() ? current(end) : nextValue(name);
        options.add(new Option(name, value, List.of(Word.ours(name), value)));
        return;
      }
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
