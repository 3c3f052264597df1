package org.deplump.model.format.bytes.context;

import org.deplump.model.format.core.Cells;
import org.deplump.model.format.core.History;
import org.deplump.model.format.learn.Buckets;
import org.deplump.model.format.learn.Hashes;

/**
 * Follows an earlier occurrence of the last bytes, and predicts that what came next comes again. It
 * stands in for the contexts beyond the tree's depth cap, and keeps its place across a changed
 * byte.
 *
 * <p>After a byte joins the history, call {@link #lookUp} and then {@link #follow}: work done
 * between the two overlaps with the wait for memory.
 */
public final class MatchModel {
  /** What {@link #predicted} returns when there is no match. */
  public static final int NOTHING = -1;

  private static final byte[] LENGTHS =
      Buckets.startingAt(0, 1, 2, 4, 8, 12, 16, 20, 24, 32, 48, 80, 200);
  private static final int MISS_CLASSES = 3;

  /** How many values {@link #state} takes. */
  public static final int STATES = (LENGTHS[Buckets.LARGEST] + 2) * MISS_CLASSES;

  /** A table entry is a check from the hash above a position, which wraps in longer histories. */
  private static final int POSITION_BITS = 26;

  private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;

  /**
   * A sparse look-up notes one position in this many, and so finds a repeat up to that much later.
   */
  private static final int SPARSE_STRIDE = 3;

  private final History history;
  private final int minLength;
  private final int maxBits;
  private final Cells table = new Cells(1);

  /** A hash of the last {@code minLength} bytes or so: older ones are shifted out. */
  private long rolling;

  private final int shift;

  /** From a look-up to {@link #follow}: a position, or a higher bit set if there is none. */
  private int candidate;

  /** Where the predicted byte is in the history; 0 for no match. */
  private int position;

  private int length;
  private int misses;
  private int predicted = NOTHING;

  /** Finds repeats of {@code minLength} bytes, 2 to 32, in a table of up to {@code 2^maxBits}. */
  public MatchModel(History history, int minLength, int maxBits) {
    this.history = history;
    this.shift = (Long.SIZE + minLength - 1) / minLength;
    this.minLength = minLength;
    this.maxBits = maxBits;
  }

  /** Bounds the table's heap in bytes, with the smaller ones that it outgrew. */
  public static long memoryNeeded(long inputBytes, int maxBits) {
    return 2L * Integer.BYTES * Hashes.tableSize(2 * inputBytes, maxBits);
  }

  /** Sizes the table for a history of {@code inputBytes}. */
  public void reserve(long inputBytes) {
    table.repeatTo(Hashes.tableSize(2 * inputBytes, maxBits));
  }

  public int predicted() {
    return predicted;
  }

  /** Returns for how many bytes the match has been right, up to {@link Buckets#LARGEST}. */
  public int length() {
    return length;
  }

  /** Sums up how far to trust the match: 0 for none, and higher for longer. */
  public int state() {
    return position == 0
        ? 0
        : (LENGTHS[length] + 1) * MISS_CLASSES + Math.min(misses, MISS_CLASSES - 1);
  }

  /** Notes where the last bytes occur, and fetches where they occurred before if that may help. */
  public void lookUp(int symbol) {
    int hash = roll(symbol);
    candidate = length < minLength ? fetch(hash) : NOTHING;
    note(hash);
  }

  /** A {@link #lookUp} that touches memory less: it notes few places, and fetches only if asked. */
  public void lookUpSparsely(int symbol, boolean promising) {
    int hash = roll(symbol);
    candidate = promising && length < minLength ? fetch(hash) : NOTHING;
    if (history.length() % SPARSE_STRIDE == 0) {
      note(hash);
    }
  }

  /** Moves the match on by a byte, or changes to a better one. */
  public void follow(int symbol) {
    if (predicted == symbol) {
      position++;
      length = Math.min(length + 1, Buckets.LARGEST);
      misses = length == MatchSearch.SOUND_LENGTH ? 0 : misses;
    } else if (position != 0) {
      position = ++misses > MatchSearch.MAX_MISSES ? 0 : position + 1;
      length = 0;
    }
    if ((candidate & ~POSITION_MASK) == 0) {
      tryCandidate();
    }
    predicted = position == 0 ? NOTHING : history.at(position);
  }

  /** Goes back to being a copy of {@code original}; the history is the caller's to reset. */
  public void resetTo(MatchModel original) {
    table.resetTo(original.table);
    rolling = original.rolling;
    position = original.position;
    length = original.length;
    misses = original.misses;
    predicted = original.predicted;
  }

  private int roll(int symbol) {
    rolling = MatchSearch.roll(rolling, shift, symbol);
    return Hashes.of(rolling);
  }

  /** Returns a position if the check agrees, and otherwise a number with a higher bit set. */
  private int fetch(int hash) {
    return table.get(table.indexOf(hash)) ^ (hash & ~POSITION_MASK);
  }

  private void note(int hash) {
    table.set(table.indexOf(hash), (hash & ~POSITION_MASK) | (history.length() & POSITION_MASK));
  }

  private void tryCandidate() {
    int start = MatchSearch.unwrap(history, candidate, POSITION_MASK);
    int common = MatchSearch.commonLength(history, start);
    if (common >= minLength) {
      position = start;
      length = common;
      misses = 0;
    }
  }
}
