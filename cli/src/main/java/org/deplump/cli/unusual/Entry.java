package org.deplump.cli.unusual;

/**
 * A line of a log, with those that continue it.
 *
 * @param line the number of the first, from 1
 * @param text the lines, with a line feed between them
 */
record Entry(String file, long line, String text) {
  /** Returns the nearest line, from 0, that is at or above the given one and is not indented. */
  int headingOf(int index) {
    String[] lines = text.split("\n", -1);
    int at = index;
    while (at > 0 && (lines[at].isEmpty() || Entries.isIndent(lines[at].charAt(0)))) {
      at--;
    }
    return at;
  }
}
