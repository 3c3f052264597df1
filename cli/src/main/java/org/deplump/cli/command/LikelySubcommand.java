package org.deplump.cli.command;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Catches a first operand that is no file, and was meant as a subcommand. Taken for a missing file,
 * {@code deplump grep 777 app.log} would go on to compress the log.
 */
final class LikelySubcommand {
  /** Other programs' words, as patterns, and what to write for them. */
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry(
              "(dpl|[bx]?z)?[ef]?grep|search|find|rg|ag|ack|query|count",
              "dplgrep PATTERN FILE..."),
          Map.entry("(dpl|[bx]?z)?cat|print|read|dump|head|tail|follow", "dplcat FILE..."),
          Map.entry("(dpl|[bx]?z)?(less|more)|view|show|open", "dplless FILE..."),
          Map.entry(
              "comp(ress)?|enc(ode)?|pack|g?zip|add|create|archive|deflate|[az]",
              "deplump FILE..."),
          Map.entry(
              "(de|un)comp(ress)?|dec(ode)?|unpack|g?unzip|extract|restore|expand|inflate|[xe]",
              "deplump -d FILE..."),
          Map.entry("test|verify|check|validate", "deplump t FILE..."),
          Map.entry("list|ls|info|inspect|stats?", "deplump l FILE..."),
          Map.entry("recover|repair|salvage|fix", "deplump d --recover IN OUT"),
          Map.entry("recompress|convert", "deplump --recompress FILE..."),
          Map.entry("dict(ionary)?", "deplump train -o FILE SAMPLE..."),
          Map.entry("bench(mark)?", "deplump score FILE..."),
          Map.entry("diff|cmp|compare", "diff <(dplcat A) <(dplcat B)"),
          Map.entry("wc|sort|uniq|cut|awk|sed|jq", "dplcat FILE... | PROGRAM"),
          Map.entry("help|usage", "deplump --help"),
          Map.entry("version", "deplump --version"));

  /** Those whose misspellings count too. */
  private static final List<String> COMMON_VERBS =
      List.of("compress", "decompress", "extract", "restore", "verify", "grep", "search", "list");

  private LikelySubcommand() {}

  /** Throws {@link WrongUsage} if the first of the operands, which is missing, is such a word. */
  static void refuse(List<String> operands, List<String> arguments) {
    String word = operands.get(0);
    int endOfFlags = arguments.indexOf("--");
    if (endOfFlags >= 0 && endOfFlags < arguments.indexOf(word)) {
      return;
    }
    if (Invocation.SUBCOMMANDS.contains(word)) {
      throw new WrongUsage("The subcommand " + word + " must come first");
    }
    // A letter alone is as likely a file's name, and nothing else is at stake.
    String advice = word.length() == 1 && operands.size() == 1 ? null : adviceFor(word);
    if (advice != null) {
      throw new WrongUsage("'" + word + "' is neither a subcommand nor a file; write " + advice);
    }
  }

  private static @Nullable String adviceFor(String given) {
    String word = given.toLowerCase(Locale.ROOT);
    for (Map.Entry<String, String> words : ADVICE.entrySet()) {
      if (word.matches(words.getKey())) {
        return words.getValue();
      }
    }
    for (String subcommand : Invocation.SUBCOMMANDS) {
      if (word.equals(subcommand) || (subcommand.length() > 1 && isSlipFor(word, subcommand))) {
        return "deplump " + subcommand;
      }
    }
    for (String verb : COMMON_VERBS) {
      if (isSlipFor(word, verb)) {
        return adviceFor(verb);
      }
    }
    return null;
  }

  /** Tells whether a letter is missing, extra or wrong, or two have changed places. */
  private static boolean isSlipFor(String word, String meant) {
    int shorter = Math.min(word.length(), meant.length());
    int start = 0;
    while (start < shorter && word.charAt(start) == meant.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && word.charAt(word.length() - 1 - end) == meant.charAt(meant.length() - 1 - end)) {
      end++;
    }
    String typed = word.substring(start, word.length() - end);
    String right = meant.substring(start, meant.length() - end);
    return typed.matches("[a-z]*")
        && (Math.max(typed.length(), right.length()) == 1
            || (typed.length() == 2
                && new StringBuilder(typed).reverse().toString().equals(right)));
  }
}
