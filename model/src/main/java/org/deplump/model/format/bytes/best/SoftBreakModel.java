package org.deplump.model.format.bytes.best;

import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.context.TextOutline;
import org.deplump.model.format.learn.Hashes;

/**
 * Knows when prose is wrapped at a margin, and codes the line breaks near that margin. Such a
 * <em>soft</em> break says nothing about the words, so the rest of the model sees one space for it.
 */
final class SoftBreakModel {
  /** What {@link #softBreak} returns where none can come. */
  static final int NONE = -1;

  /** A line this close to the margin may end in a soft break. */
  private static final int ZONE = 14;

  private static final int MIN_WIDTH = 40;
  private static final int MAX_WIDTH = 200;

  // A full line of words raises the score, and any other line that is not blank lowers it.
  private static final int FULL_LINE_SCORE = 2;
  private static final int MAX_SCORE = 24;
  private static final int WRAPPED_SCORE = 12;

  private static final int BIAS_BITS = 14;
  private static final int VIEWS = 5;
  private static final float RATE = 0.1f;

  private final FeatureRegression breaks = new FeatureRegression(1 << BIAS_BITS, VIEWS);

  /** The last four bytes, the latest lowest. */
  private int recent;

  /** The lengths of the last eight full lines, a byte each. */
  private long lengths;

  private int width;
  private int column;
  private int oddBytes;
  private int score;

  /** The first byte of the last break, below a bit for each of two lines that ended in a space. */
  private int style = '\n';

  /** Where the last line ended, until this one has had a word. */
  private int lastEnd;

  private boolean afterSoftBreak;

  /** Returns the byte that would start or finish a soft break here, or {@link #NONE}. */
  int softBreak() {
    if (afterSoftBreak && (recent & 0xFF) == '\r') {
      return '\n';
    }
    return score >= WRAPPED_SCORE && column >= width - ZONE ? style & 0xFF : NONE;
  }

  /** Tells whether a soft break here would add nothing to the space that the model has seen. */
  boolean isAfterBlank() {
    int last = recent & 0xFF;
    return last == ' ' || (afterSoftBreak && last == '\r');
  }

  /** Codes whether the soft break comes. */
  boolean codeBreak(Coder coder, boolean comes) {
    int kind = Hashes.of(isAfterBlank() ? recent & 0xFF : 0, style);
    int overrun = column - width;
    int lastShortfall = width - ((int) lengths & 0xFF);
    breaks.clear();
    addFeature(kind, 0, 0);
    addFeature(kind, 1, overrun);
    addFeature(kind, 2, width << 8 | column);
    addFeature(kind, 3, (overrun >> 1) << 8 | (lastShortfall >> 1));
    addFeature(kind, 4, isAfterBlank() ? recent & 0xFFFF : TextOutline.kindOf(recent & 0xFF));
    comes = breaks.code(coder, comes, RATE);
    afterSoftBreak = comes;
    return comes;
  }

  /**
   * Classes the room that is left for the word at hand: on this line, or on the last if it was too
   * long for that. Unwrapped text has class 0.
   */
  int room() {
    if (score < WRAPPED_SCORE) {
      return 0;
    }
    int left = Math.max(0, width - lastEnd - column + 2);
    return lastEnd > 0 ? 16 + Math.min(left, 15) : 1 + Math.min(left, 14);
  }

  /** Takes note of every byte, soft breaks included. */
  void append(int symbol) {
    if (symbol == '\n') {
      endLine();
    } else if (symbol != '\r') {
      lastEnd = symbol == ' ' ? 0 : lastEnd;
      column = Math.min(column + 1, MAX_WIDTH + 1);
      int kind = TextOutline.kindOf(symbol);
      boolean isPlain = (kind == 'a' && symbol < 0x80) || (symbol == ' ' && !isAfterBlank());
      oddBytes = Math.min(oddBytes + (isPlain ? 0 : 1), MAX_WIDTH);
      afterSoftBreak = false;
    }
    recent = recent << 8 | symbol;
  }

  void resetTo(SoftBreakModel original) {
    breaks.resetTo(original.breaks);
    recent = original.recent;
    lengths = original.lengths;
    width = original.width;
    column = original.column;
    oddBytes = original.oddBytes;
    score = original.score;
    style = original.style;
    lastEnd = original.lastEnd;
    afterSoftBreak = original.afterSoftBreak;
  }

  private void addFeature(int kind, int view, int value) {
    breaks.add(Hashes.of(kind + view, value) >>> (Integer.SIZE - BIAS_BITS));
  }

  /** Keeps the width at the longest of the last eight lines of words that reached the margin. */
  private void endLine() {
    boolean isWords = column >= MIN_WIDTH && column <= MAX_WIDTH && 5 * oddBytes < column;
    boolean isFull = isWords && Math.abs(column - width) <= ZONE;
    if (isWords && (isFull || column > width || score < WRAPPED_SCORE)) {
      lengths = lengths << 8 | column;
      width = 0;
      for (long rest = lengths; rest != 0; rest >>>= 8) {
        width = Math.max(width, (int) rest & 0xFF);
      }
      boolean hasReturn = (recent & 0xFF) == '\r';
      int last = (hasReturn ? recent >> 8 : recent) & 0xFF;
      style = (style & 0x100) << 1 | (last == ' ' ? 0x100 : 0) | (hasReturn ? '\r' : '\n');
    }
    if (column > 0) {
      score = isFull ? Math.min(score + FULL_LINE_SCORE, MAX_SCORE) : Math.max(score - 1, 0);
    }
    lastEnd = afterSoftBreak ? column : 0;
    column = 0;
    oddBytes = 0;
    afterSoftBreak = false;
  }
}
