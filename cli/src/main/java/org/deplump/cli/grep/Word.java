package org.deplump.cli.grep;

/**
 * An argument of the script's, or the end of one.
 *
 * @param bytes one character for each byte
 * @param expansion gives it in the script, and holds none of the user's text
 */
record Word(String bytes, String expansion) {
  /** Returns the script's argument at a position, from 1, without its first ASCII characters. */
  static Word ofArgument(String argument, int position, int without) {
    String cut = without == 0 ? "" : "#" + "?".repeat(without);
    return new Word(argument.substring(without), "\"${" + position + cut + "}\"");
  }

  /** Returns a word of our own, which no shell would change. */
  static Word ours(String text) {
    return new Word(text, text);
  }
}
