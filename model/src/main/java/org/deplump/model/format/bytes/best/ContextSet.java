package org.deplump.model.format.bytes.best;

import org.deplump.model.format.core.History;

/**
 * The contexts of the next byte: one set for text, and another for binary data. A set has
 * <em>sparse</em> contexts for {@link RecentFollowers} and <em>dense</em> ones for {@link
 * AnswerHistories}, each with the most useful first.
 */
final class ContextSet {
  static final int SPARSE = 14;
  static final int DENSE = 16;
  static final int SETS = 2;

  /** How many values {@link #place} takes. */
  static final int PLACES = 64;

  // Control bytes raise a score that otherwise decays. The two thresholds keep the set steady.
  private static final int CONTROL_SCORE = 1 << 10;
  private static final int DECAY_SHIFT = 7;
  private static final int BINARY_ABOVE = 8 * CONTROL_SCORE;
  private static final int TEXT_BELOW = CONTROL_SCORE;

  private final RecentBytes recent = new RecentBytes();
  private final TextContexts text;
  private final BinaryContexts binary;
  private final int[] sparse = new int[SPARSE];
  private final int[] dense = new int[DENSE];
  private int place;
  private int binaryScore;
  private boolean isText = true;

  ContextSet(History history) {
    text = new TextContexts(history, recent);
    binary = new BinaryContexts(history, recent);
  }

  int set() {
    return isText ? 0 : 1;
  }

  boolean isText() {
    return isText;
  }

  int sparse(int context) {
    return sparse[context];
  }

  int dense(int context) {
    return dense[context];
  }

  /** Classes the byte's place in its word or its record. */
  int place() {
    return place;
  }

  int lastByte() {
    return recent.last(1);
  }

  /**
   * Works out the contexts, given the match's byte and the {@link SoftBreakModel#room} on the line.
   */
  void gather(int predicted, int room) {
    if (isText) {
      text.fillSparse(sparse);
      text.fillDense(dense, predicted, room);
      place = text.place();
    } else {
      binary.fillSparse(sparse);
      binary.fillDense(dense, predicted);
      place = binary.place();
    }
  }

  /** Takes note of the history's last byte. */
  void append(int symbol) {
    boolean isControl = symbol < '\t' && lastByte() != TextContexts.UNIT_SEPARATOR;
    binaryScore += (isControl ? CONTROL_SCORE : 0) - (binaryScore >> DECAY_SHIFT);
    isText = binaryScore < TEXT_BELOW || (isText && binaryScore <= BINARY_ABOVE);
    recent.append(symbol);
    if (isText) {
      text.append(symbol);
    } else {
      binary.append();
    }
  }

  void resetTo(ContextSet original) {
    recent.resetTo(original.recent);
    text.resetTo(original.text);
    binary.resetTo(original.binary);
    binaryScore = original.binaryScore;
    isText = original.isText;
  }
}
