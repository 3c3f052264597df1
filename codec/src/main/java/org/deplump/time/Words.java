package org.deplump.time;

/**
 * Steps to each run of letters and digits near the start of a line, but not to one at the start.
 */
final class Words {
  private final byte[] line;
  private final int end;
  private int at;
  private int before;
  private boolean inWord;
  private boolean inBrackets;

  /** An indented line goes on with an entry, and one of JSON has keys; so neither has any. */
  Words(byte[] line, int from, int to) {
    this.line = line;
    this.at = from;
    boolean hasAny = from < to && line[from] != ' ' && line[from] != '\t' && line[from] != '{';
    this.end = hasAny ? Math.min(to, from + Place.NEAR_BYTES) : from;
  }

  boolean next() {
    while (at + 1 < end) {
      int passed = line[at++];
      if (Cursor.isAlphanumeric(passed)) {
        inWord = true;
        continue;
      }
      inBrackets = passed == '[' || (inBrackets && passed != ']');
      if ((passed == ' ' || passed == '\t') && inWord && !inBrackets) {
        before++;
        inWord = false;
      }
      if (Cursor.isAlphanumeric(line[at])) {
        return true;
      }
    }
    return false;
  }

  int at() {
    return at;
  }

  /** Returns the byte before the run. */
  int mark() {
    return line[at - 1] & 0xFF;
  }

  /** Counts the words that blanks have ended so far. All that is in brackets is one word. */
  int before() {
    return before;
  }
}
