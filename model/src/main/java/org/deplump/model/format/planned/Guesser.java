package org.deplump.model.format.planned;

import static org.deplump.model.format.planned.Tokens.NONE;

import org.deplump.model.format.planned.SymbolPlan.Guess;

/**
 * One of a column's two guesses. A table has two cells for each hash of its keys: the token that is
 * expected there, and its runner-up.
 *
 * <pre>
 * cell  | token + 1:21 | check from the hash:8 | trust:3 |
 * </pre>
 */
final class Guesser {
  static final int TRUSTS = 8;

  private static final int TOKEN_SHIFT = 11;
  private static final int TRUST_MASK = TRUSTS - 1;
  private static final int CHECK_MASK = (1 << TOKEN_SHIFT) - TRUSTS;

  // The trusts that are no count of hits: the context's first token, one that has just replaced
  // another, and one that has stayed through a miss.
  private static final int FIRST = 0;
  private static final int NEWCOMER = 1;
  private static final int SHAKEN = 2;

  /** From this trust on, a token stays through a miss. */
  private static final int FIRM = 5;

  /** By trust, what a hit makes of it. */
  private static final byte[] RAISED = {4, 3, 5, 4, 5, 6, 7, 7};

  // The plan's parts are copied here, which saves following two pointers for each token.
  private final Guess kind;
  private final int firstSource;
  private final int secondSource;
  private final int bits;

  /** All 0 unless it is a table. */
  private final int[] cells;

  private int slot;
  private int check;

  Guesser(Guess kind, Keys keys) {
    this.kind = kind;
    firstSource = keys.first();
    secondSource = keys.second();
    bits = keys.bits();
    cells = new int[2 << bits];
  }

  boolean follows(Guess other, Keys keys) {
    return kind == other && keys.isSameAs(new Keys(firstSource, secondSource, bits));
  }

  boolean isRunnerUp() {
    return kind == Guess.RUNNER_UP;
  }

  /** Moves to the present context, and returns its token, or a negative number for none. */
  int guess(Signals signals) {
    if (kind != Guess.TABLE) {
      return kind == Guess.COPY ? signals.key(firstSource) : NONE;
    }
    int hash = Signals.hash(signals.key(firstSource), signals.key(secondSource));
    slot = 2 * Signals.topBits(hash, bits);
    check = (hash >>> 3) & CHECK_MASK;
    int cell = cells[slot];
    return (cell & CHECK_MASK) == check ? tokenIn(cell) : NONE;
  }

  int trust() {
    return cells[slot] & TRUST_MASK;
  }

  int runnerUp() {
    return (cells[slot] & CHECK_MASK) == check ? tokenIn(cells[slot + 1]) : NONE;
  }

  int runnerUpTrust() {
    return cells[slot + 1] & TRUST_MASK;
  }

  /** Learns that its guess was right. */
  void hit() {
    if (kind == Guess.TABLE) {
      int cell = cells[slot];
      cells[slot] = (cell & ~TRUST_MASK) | RAISED[cell & TRUST_MASK];
    }
  }

  /** Learns which token came in this context. */
  void learn(int token) {
    if (kind != Guess.TABLE) {
      return;
    }
    int cell = cells[slot];
    int fresh = (token + 1) << TOKEN_SHIFT | check;
    boolean wasRunnerUp = tokenIn(cells[slot + 1]) == token;
    if (cell == 0 || (cell & CHECK_MASK) != check) {
      cells[slot] = fresh | FIRST;
      cells[slot + 1] = 0;
    } else if (tokenIn(cell) == token) {
      hit();
    } else if ((cell & TRUST_MASK) >= FIRM) {
      cells[slot] = (cell & ~TRUST_MASK) | SHAKEN;
      cells[slot + 1] = fresh | (wasRunnerUp ? FIRM + 1 : FIRM);
    } else {
      cells[slot] = fresh | (wasRunnerUp ? RAISED[NEWCOMER] : NEWCOMER);
      cells[slot + 1] = cell;
    }
  }

  private static int tokenIn(int cell) {
    return (cell >>> TOKEN_SHIFT) - 1;
  }
}
