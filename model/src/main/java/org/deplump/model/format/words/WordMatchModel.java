package org.deplump.model.format.words;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.Hashes;

/**
 * Follows an earlier occurrence of the last few tokens, and expects what came next. It keeps 16
 * bits of each token, so it expects a token with a higher number wrongly, but keeps its place.
 *
 * <pre>
 * slot  | check from the hash:10 | position:22 |
 * </pre>
 */
final class WordMatchModel {
  static final int MAX_HISTORY = 1 << 22;

  static final int MAX_RUN = 15;
  static final int MAX_MISSES = 3;

  /** How many values {@link #state} has. */
  static final int STATES = (MAX_RUN + 1) * (MAX_MISSES + 1);

  private static final int POSITION_MASK = MAX_HISTORY - 1;
  private static final int TOKENS_PER_SLOT = 8;

  /** An occurrence is one of three tokens. */
  private static final long CONTEXT_MASK = (1L << (3 * Character.SIZE)) - 1;

  /** These bits of the hash are above those of the slot, and choose the tokens to look at. */
  private static final int STRIDE_SHIFT = 20;

  /** A miss after a shorter run counts double. */
  private static final int TRUSTED_RUN = 4;

  /** After a miss, a shorter run gives way to another occurrence. */
  private static final int RECOVERED_RUN = 2;

  private final MemoryAccount memory = MemoryAccount.current();
  private int maxHistory;
  private final int skipMask;
  private int[] slots;
  private char[] history;
  private long context;
  private int end;

  /** Where the expected token is, or 0. */
  private int position;

  private int run;
  private int misses;

  /** Looks for an occurrence at one token in {@code stride}. Both are powers of two. */
  WordMatchModel(int maxHistory, int stride) {
    this.maxHistory = maxHistory;
    skipMask = stride - 1;
    history = new char[ArraySizes.length(0, maxHistory)];
    slots = new int[history.length / TOKENS_PER_SLOT];
  }

  static long memoryNeeded(long tokens, int maxHistory) {
    long history = ArraySizes.memoryNeeded(tokens + 1, maxHistory, Character.BYTES);
    return history + history * Integer.BYTES / (Character.BYTES * TOKENS_PER_SLOT);
  }

  void raiseLimit(int tokens) {
    maxHistory = tokens;
  }

  /** Makes room for more tokens, or returns false if there is none. */
  boolean reserve(int tokens) {
    int wanted = end + tokens + 1;
    if (wanted > history.length && wanted <= maxHistory) {
      grow(ArraySizes.length(wanted, maxHistory));
    }
    return wanted <= maxHistory;
  }

  void clear() {
    Arrays.fill(slots, 0);
    end = 0;
    position = 0;
    context = 0;
  }

  boolean expects() {
    return position != 0;
  }

  int expected() {
    return history[position];
  }

  /** Sums up how well the occurrence has done. */
  int state() {
    return misses * (MAX_RUN + 1) + run;
  }

  void append(int token) {
    if (expects()) {
      follow((char) token);
    }
    history[end++] = (char) token;
    context = (context << Character.SIZE | (char) token) & CONTEXT_MASK;
    int hash = Hashes.of(context);
    if ((hash >>> STRIDE_SHIFT & skipMask) == 0) {
      lookUp(hash);
    }
  }

  private void lookUp(int hash) {
    int slot = slots[hash & (slots.length - 1)];
    slots[hash & (slots.length - 1)] = (hash & ~POSITION_MASK) | end;
    boolean isFound = ((slot ^ hash) & ~POSITION_MASK) == 0;
    if (isFound && (!expects() || (misses > 0 && run < RECOVERED_RUN))) {
      position = slot & POSITION_MASK;
      run = 0;
      misses = 0;
    }
  }

  private void follow(char token) {
    if (history[position++] == token) {
      run = Math.min(run + 1, MAX_RUN);
      // A full run forgives the misses.
      misses *= Integer.signum(MAX_RUN - run);
    } else {
      misses += run < TRUSTED_RUN ? 2 : 1;
      int allowed = run < RECOVERED_RUN ? 1 : MAX_MISSES;
      position = misses > allowed ? 0 : position;
      run = 0;
    }
  }

  /** Each slot is copied to every place where its hash may now lead. */
  private void grow(int length) {
    history = memory.resized(history, length);
    int[] old = slots;
    slots = memory.replaced(old, history.length / TOKENS_PER_SLOT);
    for (int at = 0; at < slots.length; at += old.length) {
      System.arraycopy(old, 0, slots, at, old.length);
    }
  }
}
