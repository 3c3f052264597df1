package org.deplump.model.format.bytes.quick;

import org.deplump.model.format.bytes.context.MatchSearch;
import org.deplump.model.format.core.Cells;
import org.deplump.model.format.core.History;
import org.deplump.model.format.learn.Buckets;
import org.deplump.model.format.learn.Hashes;

/**
 * Follows an earlier occurrence of the last bytes, across changed bytes too. It stands in for the
 * contexts that are deeper than the tree.
 *
 * <p>A look-up is a wait for memory, so with a stride above 1 it makes one only where the hash of
 * the last bytes ends in zeros. Both occurrences of a repeat have such places at the same bytes.
 *
 * <p>It shares the {@link MatchSearch} with {@code MatchModel}, but notes other places, takes other
 * candidates and has other states, so the two predict different bytes.
 */
final class SamplingMatchModel {
  /** What {@link #predicted} returns when there is no match. */
  static final int NOTHING = 256;

  /** The size of {@link #stateFor} is below this. */
  static final int STATES = 64;

  private static final byte[] LENGTHS =
      Buckets.startingAt(0, 1, 2, 4, 8, 12, 16, 20, 24, 32, 48, 80, 150, 256);

  /** A match shorter than this gives way to a longer one. */
  private static final int WEAK_LENGTH = 10;

  /** An entry is a check from the hash above a position, which wraps in longer histories. */
  private static final int POSITION_MASK = (1 << 24) - 1;

  private static final int SHIFT = 7;
  private static final int SPARSE_SHIFT = 8;

  private final History history;
  private final int maxBits;
  private final Cells table = new Cells(1);

  /** Places whose hash has any of these bits are passed over. */
  private int skipMask;

  /** Each byte moves the older ones this far towards the end of {@link #rolling}. */
  private int shift = SHIFT;

  private long rolling;

  /** From {@link #append} to {@link #follow}: a position, or a higher bit set if there is none. */
  private int candidate;

  /** Where the predicted byte is in the history. */
  private int position;

  private int length;
  private int misses;
  private int state;
  private int lastByte;
  private int predicted = NOTHING;

  SamplingMatchModel(History history, int maxBits) {
    this.history = history;
    this.maxBits = maxBits;
  }

  /** Bounds the table's heap in bytes, with the smaller ones that it outgrew. */
  static long memoryNeeded(long inputBytes, int maxBits) {
    return 2L * Integer.BYTES * Hashes.tableSize(2 * inputBytes, maxBits);
  }

  void reserve(long inputBytes) {
    table.repeatTo(Hashes.tableSize(2 * inputBytes, maxBits));
  }

  /** Looks up one place in {@code stride}, a power of two. */
  void setStride(int stride) {
    skipMask = stride - 1;
    shift = stride > 1 ? SPARSE_SHIFT : SHIFT;
  }

  int predicted() {
    return predicted;
  }

  /** Returns for how many bytes the match has been right, up to {@link Buckets#LARGEST}. */
  int length() {
    return length;
  }

  /** Sums up the match's support for a guess: 0 for no match, and negative if it disagrees. */
  int stateFor(int guess) {
    int disagrees = -(predicted ^ guess) >> 31;
    return (state ^ disagrees) - disagrees;
  }

  int lastByte() {
    return lastByte;
  }

  /** Adds a byte to the history. {@link #follow} comes next; work between the two hides a wait. */
  void append(int symbol) {
    history.append(symbol);
    lastByte = symbol;
    rolling = MatchSearch.roll(rolling, shift, symbol);
    int hash = Hashes.of(rolling);
    // All ones where the place is passed over. It then uses one cached cell, and needs no branch.
    int skipped = -(hash >> 22 & skipMask) >> 31;
    int index = table.indexOf(hash & ~skipped);
    int check = hash & ~POSITION_MASK;
    candidate = (table.get(index) ^ check) | skipped;
    table.set(index, check | (history.length() & POSITION_MASK));
  }

  /** Moves the match on by a byte, or changes to a better one. */
  void follow(int symbol) {
    if (predicted == symbol) {
      length = Math.min(length + 1, Buckets.LARGEST);
      misses = length == MatchSearch.SOUND_LENGTH ? 0 : misses;
      pointAt(position + 1);
    } else if (predicted != NOTHING) {
      length = 0;
      if (++misses <= MatchSearch.MAX_MISSES) {
        pointAt(position + 1);
      } else {
        predicted = NOTHING;
        state = 0;
      }
    }
    if ((candidate & ~POSITION_MASK) == 0 && length < WEAK_LENGTH) {
      tryCandidate();
    }
  }

  /** The history is the caller's to reset. */
  void resetTo(SamplingMatchModel original) {
    table.resetTo(original.table);
    skipMask = original.skipMask;
    shift = original.shift;
    rolling = original.rolling;
    position = original.position;
    length = original.length;
    misses = original.misses;
    state = original.state;
    lastByte = original.lastByte;
    predicted = original.predicted;
  }

  private void tryCandidate() {
    int start = MatchSearch.unwrap(history, candidate, POSITION_MASK);
    int common = MatchSearch.commonLength(history, start);
    if (common > length && common * shift >= Long.SIZE) {
      length = common;
      misses = 0;
      pointAt(start);
    }
  }

  private void pointAt(int next) {
    position = next;
    predicted = history.at(next);
    state = 4 * LENGTHS[length] + 4 - Math.min(misses, 3);
  }
}
