package org.deplump.model.format.fields;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * The tokens in order.
 *
 * <pre>
 * step  | marks:10 | token:22 |
 * </pre>
 *
 * The marks say how often in a row each rank of guess had been right when the token came. The steps
 * lie in a ring, so a stale position gives a wrong token, but always a real one.
 */
final class TokenHistory {
  /** How far back the tokens are kept with their {@link #earlier} positions. */
  private static final int REACH = 128;

  private static final int TOKEN_MASK = (1 << Vocabulary.TOKEN_BITS) - 1;
  private static final int GROWTH = 4;

  private final MemoryAccount memory = MemoryAccount.current();
  private int[] steps = new int[2 * REACH];

  // For each of the last tokens, where its column had it before, and what it replaced there.
  private final int[] earlier = new int[REACH];
  private final int[] replaced = new int[REACH];

  private int now = REACH;
  private int lineStart = REACH;
  private int ways;

  /** Bounds the heap in bytes, with the ring that was last outgrown. */
  static long memoryNeeded(FieldSettings settings, long inputBytes) {
    long ring = maxSteps(settings.maxHistory(inputBytes), inputBytes);
    return Integer.BYTES * (ring + ring / GROWTH);
  }

  static int step(int token, int marks) {
    return token | marks << Vocabulary.TOKEN_BITS;
  }

  /** Takes {@code NONE} too. */
  static int tokenOf(int step) {
    return step < 0 ? Vocabulary.NONE : step & TOKEN_MASK;
  }

  static int marksOf(int step) {
    return step >>> Vocabulary.TOKEN_BITS;
  }

  /** Grows the ring if the next block may fill it, but not ahead of the input. */
  void reserve(FieldSettings settings, long inputBytes, int blockBytes) {
    int length =
        maxSteps(settings.maxHistory(inputBytes), Math.min(inputBytes, 2L * now + blockBytes));
    if (length > steps.length) {
      int filled = steps.length;
      steps = memory.resized(steps, length);
      // A lean ring may have gone round. Repeated, it gives the same steps under a wider mask.
      for (; settings.startsLean() && filled < Math.min(now, length); filled *= 2) {
        System.arraycopy(steps, 0, steps, filled, filled);
      }
    }
  }

  /** Returns the position of the next token. */
  int now() {
    return now;
  }

  /** Returns the ring's length, a power of two. */
  int capacity() {
    return steps.length;
  }

  /** Returns 0 before a value and 1 before glue, or the other way round. */
  int parity() {
    return now & 1;
  }

  int tokenAt(int position) {
    return stepAt(position) & TOKEN_MASK;
  }

  /** Returns the token that came {@code distance} before the next. */
  int back(int distance) {
    return tokenAt(now - distance);
  }

  /** Returns the token that stood in the column of that one before it. */
  int replacedBy(int distance) {
    return replaced[(now - distance) & (REACH - 1)];
  }

  /** Returns the step that came as far after that token the last time, or {@code NONE}. */
  int companion(int distance) {
    int position = earlier[(now - distance) & (REACH - 1)];
    return position == 0 ? Vocabulary.NONE : stepAt(position + distance);
  }

  /** Returns the token that came as far before that token the last time, or {@code NONE}. */
  int backward(int distance) {
    int position = earlier[(now - distance) & (REACH - 1)];
    return position == 0 ? Vocabulary.NONE : tokenAt(position - distance);
  }

  /** Returns a token of the present line by its place, or {@code NONE} if it is still to come. */
  int inLine(int place) {
    return lineStart + place < now ? tokenAt(lineStart + place) : Vocabulary.NONE;
  }

  void startLine() {
    lineStart = now;
  }

  /** Returns about the log of how long ago that was. */
  int companionAge(int distance) {
    return Integer.SIZE
        - Integer.numberOfLeadingZeros(now - earlier[(now - distance) & (REACH - 1)]);
  }

  /** Returns the present token of one of a column's partners. */
  int partner(Column column, int rank) {
    return back(Guesses.companionDistance(column.partners.get(rank)));
  }

  /** Returns the {@link Way ways} of the last varying tokens, four bits each, the latest lowest. */
  int ways() {
    return ways;
  }

  /** Adds a token that was all but sure to repeat, and returns its position. */
  int appendRepeat(int token, int before) {
    return append(token, before, token);
  }

  /**
   * Adds any other token, and returns its position.
   *
   * @param before where its column had it before, or 0
   * @param previous the token that it replaces in its column
   */
  int appendVarying(int step, int way, int before, int previous) {
    ways = ways << 4 | way;
    return append(step, before, previous);
  }

  private int append(int step, int before, int previous) {
    steps[now & (steps.length - 1)] = step;
    earlier[now & (REACH - 1)] = before;
    replaced[now & (REACH - 1)] = previous;
    return now++;
  }

  private static int maxSteps(int most, long inputBytes) {
    int steps = most;
    while (steps / GROWTH >= Math.max(2 * REACH, inputBytes / 2)) {
      steps /= GROWTH;
    }
    return steps;
  }

  private int stepAt(int position) {
    return steps[position & (steps.length - 1)];
  }
}
