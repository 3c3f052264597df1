package org.deplump.model.fields;

import java.util.Arrays;
import org.deplump.model.shared.core.Growth;
import org.deplump.model.shared.learn.Hashes;
import org.deplump.model.tokens.Vocabulary;

/**
 * The tokens in order, with two pointers into them that predict the next one. The <em>match</em>
 * follows the earlier stretch that agrees best with the last tokens, across any that differ. The
 * <em>echo</em> follows the last time that the latest surprise came in its column.
 *
 * <pre>
 * step  | marks:10 | token:22 |
 * </pre>
 *
 * The steps lie in a ring, so a stale position gives a wrong token, but always a real one.
 */
final class TokenHistory {
  /** How far back the tokens are kept with their {@link #earlier} positions. */
  private static final int REACH = 128;

  private static final int TOKEN_MASK = (1 << Vocabulary.TOKEN_BITS) - 1;

  /** So many tokens are compared to choose between two matches. */
  private static final int COMPARED = 32;

  /** An echo becomes the match after this many more right guesses in a row. */
  private static final int CONVINCING = 2;

  private static final int GROWTH = 4;
  private static final int SEQUELS = 1 << 17;

  /** A token's hash stays in a rolling one for three steps of this many bits. */
  private static final int ROLL = 22;

  private int[] steps = new int[2 * REACH];

  // For each of the last tokens, where its column had it before, and what it replaced there.
  private final int[] earlier = new int[REACH];
  private final int[] replaced = new int[REACH];

  /** By a hash of three varying tokens, the position after them, below a check. */
  private final int[] sequels;

  private int now = REACH;
  private long rolling;
  private int ways;

  // How far back each pointer is, and whether it was right on the last varying tokens.
  private int matchDistance = 1;
  private int matchRecord;
  private int echoDistance = 1;
  private int echoRun;

  TokenHistory(Effort effort) {
    sequels = new int[effort.isQuick() ? 0 : SEQUELS];
  }

  /** Bounds the heap in bytes, with the ring that was last outgrown. */
  static long memoryNeeded(Effort effort, long inputBytes) {
    long ring = maxSteps(effort, inputBytes);
    return Integer.BYTES * (ring + ring / GROWTH + SEQUELS);
  }

  /** Grows the ring if the next block may fill it, but not ahead of the input. */
  void reserve(Effort effort, long inputBytes, int blockBytes) {
    int length = maxSteps(effort, Math.min(inputBytes, 2L * now + blockBytes));
    if (length > steps.length) {
      Growth.announce((long) Integer.BYTES * length);
      steps = Arrays.copyOf(steps, length);
    }
  }

  /** Returns 0 before a value and 1 before glue, or the other way round. */
  int parity() {
    return now & 1;
  }

  /** Returns the token that came {@code distance} before the next. */
  int back(int distance) {
    return stepAt(now - distance) & TOKEN_MASK;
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

  /** Returns about the log of how long ago that was. */
  int companionAge(int distance) {
    return Integer.SIZE
        - Integer.numberOfLeadingZeros(now - earlier[(now - distance) & (REACH - 1)]);
  }

  static int tokenOf(int step) {
    return step < 0 ? Vocabulary.NONE : step & TOKEN_MASK;
  }

  static int marksOf(int step) {
    return step >>> Vocabulary.TOKEN_BITS;
  }

  /** Returns the present token of one of a column's partners. */
  int partner(Column column, int rank) {
    return back(Guesses.companionDistance(column.partners.get(rank)));
  }

  /** Returns how the last varying tokens came, four bits each, the latest lowest. */
  int ways() {
    return ways;
  }

  int match() {
    return back(matchDistance);
  }

  /** Returns what the match had where this stretch had the token at {@code position}. */
  int matchAt(int position) {
    return stepAt(position - matchDistance) & TOKEN_MASK;
  }

  /** Returns a class below 16 of how often the match has been right of late. */
  int matchTrust() {
    int run = Integer.SIZE - Integer.numberOfLeadingZeros(matchRun());
    return Math.min(run, 4) * 3 + Integer.bitCount(matchRecord) / 12;
  }

  int matchRun() {
    return Integer.numberOfTrailingZeros(~matchRecord);
  }

  int echo() {
    return back(echoDistance);
  }

  int echoRun() {
    return echoRun;
  }

  /** Adds a token that was all but sure to repeat, and did. */
  void repeat(Column column) {
    append(column, column.last, column.lastPosition, column.last);
  }

  /**
   * Adds a column's new last token.
   *
   * @param before where the column had it before, or 0
   * @param marks eight bits to keep with it
   */
  void vary(Column column, int before, int previous, int marks) {
    int token = column.last;
    matchRecord = matchRecord << 1 | (token == match() ? 1 : 0);
    if (token == echo()) {
      echoRun++;
    } else {
      echoRun = 0;
      echoDistance = before == 0 ? echoDistance : now - before;
    }
    append(column, token | marks << Vocabulary.TOKEN_BITS, before, previous);
    ways = ways << 4 | (column.ways & 0xF);
    if (echoRun == matchRun() + CONVINCING) {
      tryMatch(echoDistance);
    }
    if (sequels.length > 0) {
      rolling = (rolling << ROLL) + Hashes.wide(column.hash, before == 0 ? 0 : token);
      seekMatch(Hashes.of(rolling));
    }
  }

  private void append(Column column, int step, int before, int previous) {
    steps[now & (steps.length - 1)] = step;
    earlier[now & (REACH - 1)] = before;
    replaced[now & (REACH - 1)] = previous;
    column.lastPosition = now++;
  }

  private void seekMatch(int hash) {
    int slot = hash & (SEQUELS - 1);
    int check = hash & -steps.length;
    int found = sequels[slot] ^ check;
    sequels[slot] = check | (now & (steps.length - 1));
    if (matchRun() < CONVINCING && (found & -steps.length) == 0) {
      tryMatch(((now - 1 - found) & (steps.length - 1)) + 1);
    }
  }

  private void tryMatch(int distance) {
    int lead = 0;
    for (int i = 1; i <= COMPARED; i++) {
      int token = back(i);
      lead += (token == back(distance + i) ? 1 : 0) - (token == back(matchDistance + i) ? 1 : 0);
    }
    if (lead > 0) {
      matchDistance = distance;
      matchRecord = (1 << Math.min(lead, 8)) - 1;
    }
  }

  private static int maxSteps(Effort effort, long inputBytes) {
    int steps = effort.maxTrail();
    while (steps / GROWTH >= Math.max(2 * REACH, inputBytes / 2)) {
      steps /= GROWTH;
    }
    return steps;
  }

  private int stepAt(int position) {
    return steps[position & (steps.length - 1)];
  }
}
