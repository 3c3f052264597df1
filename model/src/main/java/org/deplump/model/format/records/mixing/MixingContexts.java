package org.deplump.model.format.records.mixing;

import org.deplump.model.format.bytes.context.LineContext;
import org.deplump.model.format.bytes.context.RecordLength;
import org.deplump.model.format.bytes.context.TextOutline;
import org.deplump.model.format.bytes.context.WordHashes;
import org.deplump.model.format.core.Cells;
import org.deplump.model.format.core.History;
import org.deplump.model.format.learn.Hashes;

/** The hashed contexts of the next byte: one set for text, and another for binary data. */
final class MixingContexts {
  static final int COUNT = 12;
  static final int SETS = 2;

  private static final int TEXT = 0;
  private static final int BINARY = 1;

  // Control bytes raise a score that otherwise decays. The two thresholds keep the set steady.
  private static final int CONTROL_SCORE = 1 << 10;
  private static final int DECAY_SHIFT = 7;
  private static final int BINARY_ABOVE = 8 * CONTROL_SCORE;
  private static final int TEXT_BELOW = CONTROL_SCORE;

  private final History history;
  private final WordHashes words = new WordHashes();
  private final LineContext lines;
  private final RecordLength recordLength = new RecordLength();
  private final TextOutline outline = new TextOutline();
  private final int[] hashes = new int[COUNT];

  /** The bytes that followed each pair, the latest lowest. */
  private final Cells afterPair = new Cells(1 << 16);

  /** The last eight bytes, the latest lowest. */
  private long recent;

  private int binaryScore;
  private int set = TEXT;

  MixingContexts(History history) {
    this.history = history;
    this.lines = new LineContext(history);
  }

  int set() {
    return set;
  }

  boolean isText() {
    return set == TEXT;
  }

  int hash(int context) {
    return hashes[context];
  }

  int lastByte() {
    return (int) recent & 0xFF;
  }

  /** Takes note of the history's last byte, and of what a match predicts after it. */
  void append(int symbol, int predicted) {
    remember(symbol);
    int last = (int) recent;
    hashes[0] = symbol;
    hashes[1] = (afterPair.get(last & 0xFFFF) << 16) | (last & 0xFFFF);
    if (isText()) {
      fillForText(symbol, predicted);
    } else {
      fillForBinary(symbol);
    }
  }

  void resetTo(MixingContexts original) {
    words.resetTo(original.words);
    lines.resetTo(original.lines);
    recordLength.resetTo(original.recordLength);

    afterPair.resetTo(original.afterPair);
    System.arraycopy(original.hashes, 0, hashes, 0, COUNT);
    recent = original.recent;
    outline.resetTo(original.outline);
    binaryScore = original.binaryScore;
    set = original.set;
  }

  private void remember(int symbol) {
    int pair = (int) recent & 0xFFFF;
    afterPair.set(pair, afterPair.get(pair) << 8 | symbol);
    recent = recent << 8 | symbol;
    binaryScore += (symbol < '\t' ? CONTROL_SCORE : 0) - (binaryScore >> DECAY_SHIFT);
    set = binaryScore > BINARY_ABOVE ? BINARY : binaryScore < TEXT_BELOW ? TEXT : set;
    words.append(symbol);
  }

  private void fillForText(int symbol, int predicted) {
    lines.append(symbol);
    int kind = TextOutline.kindOf(symbol);
    outline.append(symbol);
    int word = words.current() != 0 ? words.current() : symbol;
    hashes[2] = (int) recent & 0xFFFFFF;
    hashes[3] = (predicted << 8) | symbol;
    hashes[4] = word;
    hashes[5] = Hashes.of(word, words.previous());
    hashes[6] = Hashes.of(word, words.beforePrevious());
    hashes[7] =
        (Math.min(lines.column(), 0xFF) << 16)
            | (TextOutline.kindOf(lines.byteAbove()) << 8)
            | kind;
    hashes[8] = Hashes.of(lines.fieldHash(), (lines.field() << 8) | lines.byteInFieldAbove());
    hashes[9] = (int) outline.last(4);
    hashes[10] = Hashes.of(word, (lines.bracket() << 8) | lines.firstByte());
    hashes[11] = Hashes.of(word, (int) outline.last(3));
  }

  private void fillForBinary(int symbol) {
    int last = (int) recent;
    recordLength.observe(last & 0xFFFF, history.length());
    int row = recordLength.length();
    int column = history.length() % row;
    int above = back(row);
    int aboveNext = back(row - 1);
    hashes[2] = 0;
    hashes[3] = last & 0xFFFF00;
    hashes[4] = last & 0xFF00;
    hashes[5] = last & 0xFFFF0000;
    hashes[6] = Hashes.of(recent & 0xFF000000FF000000L);
    hashes[7] = (row << 16) | column;
    hashes[8] = (column << 8) | above;
    hashes[9] = (above << 16) | (back(2 * row) << 8) | (symbol & 0x3);
    // The pixels around the next eight, in an image of one bit a pixel.
    hashes[10] = (above << 8) | (aboveNext & 0xC0) | ((back(row + 1) & 0x3) << 4) | (symbol & 0xF);
    hashes[11] = Hashes.of(words.current(), (above << 8) | symbol);
  }

  /** Returns the byte that came {@code distance} before the next, or 0. */
  private int back(int distance) {
    return distance <= history.length() ? history.at(history.length() - distance) : 0;
  }
}
