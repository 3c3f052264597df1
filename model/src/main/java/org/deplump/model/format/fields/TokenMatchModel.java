package org.deplump.model.format.fields;

import org.deplump.model.format.learn.Hashes;

/**
 * Two pointers into the {@link TokenHistory}, each of which predicts the next token. The <em>long
 * match</em> follows the earlier stretch that agrees best with the last tokens, across any that
 * differ. The <em>recent match</em> follows the last time that the latest surprise came in its
 * column. Only tokens that vary move them.
 */
final class TokenMatchModel {

  /** So many tokens are compared to choose between two matches. */
  private static final int COMPARED = 32;

  /** The recent match may become the long one after this many more right guesses in a row. */
  private static final int CONVINCING = 2;

  /** A token's hash stays in a rolling one for three steps of this many bits. */
  private static final int ROLL = 22;

  /**
   * Later, one hash in eight is used. Both occurrences of a long repeat have those at like places,
   * and the table remembers further back.
   */
  private static final int SPARSE = 7 << 20;

  private final TokenHistory history;

  /** By a hash of three varying tokens, the position after them, below a check. */
  private final int[] sequels;

  /** From this position on, only hashes with none of the {@link #SPARSE} bits use that table. */
  private final int sparseFrom;

  private final int sequelMask;
  private long rolling;

  // How far back each pointer is, and whether it was right on the last varying tokens.
  private int longDistance = 1;
  private int longRecord;
  private int recentDistance = 1;
  private int recentRun;

  TokenMatchModel(TokenHistory history, FieldSettings settings) {
    this.history = history;
    sparseFrom = settings.denseLookUps();
    sequels = new int[settings.sequels()];
    sequelMask = sequels.length - 1;
  }

  static long memoryNeeded(FieldSettings settings) {
    return (long) Integer.BYTES * settings.sequels();
  }

  int longMatch() {
    return history.back(longDistance);
  }

  /** Returns what the long match had where this stretch had the token at {@code position}. */
  int longMatchAt(int position) {
    return history.tokenAt(position - longDistance);
  }

  /** Returns a class below 16 of how often the long match has been right of late. */
  int longTrust() {
    int run = Integer.SIZE - Integer.numberOfLeadingZeros(longRun());
    return Math.min(run, 4) * 3 + Integer.bitCount(longRecord) / 12;
  }

  int longRun() {
    return Integer.numberOfTrailingZeros(~longRecord);
  }

  int recentMatch() {
    return history.back(recentDistance);
  }

  int recentRun() {
    return recentRun;
  }

  /**
   * Scores both pointers on a token that is about to join the history.
   *
   * @param before where its column had it before, or 0
   */
  void score(int token, int before) {
    longRecord = longRecord << 1 | (token == longMatch() ? 1 : 0);
    if (token == recentMatch()) {
      recentRun++;
    } else {
      recentRun = 0;
      recentDistance = before == 0 ? recentDistance : history.now() - before;
    }
  }

  /** Looks for a better long match, once that token has joined. */
  void seek(Column column, int token, int before) {
    if (recentRun == longRun() + CONVINCING) {
      tryMatch(recentDistance);
    }
    if (sequels.length > 0) {
      rolling = (rolling << ROLL) + Hashes.wide(column.hash, before == 0 ? 0 : token);
      int hash = Hashes.of(rolling);
      if (history.now() < sparseFrom || (hash & SPARSE) == 0) {
        lookUp(hash);
      }
    }
  }

  private void lookUp(int hash) {
    int positions = history.capacity() - 1;
    int slot = hash & sequelMask;
    int check = hash & ~positions;
    int found = sequels[slot] ^ check;
    sequels[slot] = check | (history.now() & positions);
    if (longRun() < CONVINCING && (found & ~positions) == 0) {
      tryMatch(((history.now() - 1 - found) & positions) + 1);
    }
  }

  private void tryMatch(int distance) {
    if (distance == longDistance) {
      return;
    }
    int lead = 0;
    // It stops once the tokens that are left could not give it the lead.
    for (int i = 1; i <= COMPARED && lead + COMPARED - i >= 0; i++) {
      int token = history.back(i);
      lead +=
          (token == history.back(distance + i) ? 1 : 0)
              - (token == history.back(longDistance + i) ? 1 : 0);
    }
    if (lead > 0) {
      longDistance = distance;
      longRecord = (1 << Math.min(lead, 8)) - 1;
    }
  }
}
