package org.deplump.model.levels.words;

import org.deplump.model.levels.tokens.Vocabulary;

/** The block being coded. Only a decoder writes on it, and what a bad code overruns is dropped. */
final class Page {
  private final byte[] data;
  private final int end;
  private final boolean isBlank;
  private int at;

  Page(byte[] data, int from, int to, boolean isBlank) {
    this.data = data;
    this.at = from;
    this.end = to;
    this.isBlank = isBlank;
  }

  int position() {
    return at;
  }

  /** Counts the bytes still to come. */
  int room() {
    return end - at;
  }

  void putSpace() {
    set(at, ' ');
    at = Math.min(at + 1, end);
  }

  void put(Vocabulary vocabulary, int token, int length) {
    at = isBlank ? vocabulary.write(token, data, at, end) : Math.min(at + length, end);
  }

  /** Writes a separator with only one space for its wide gap. */
  void putNarrowed(Vocabulary vocabulary, int token, int form) {
    for (int i = 0; i < Form.length(form) && at < end; i++) {
      if (i != Form.gapStart(form)) {
        set(at++, vocabulary.byteAt(token, i));
      }
    }
  }

  /** Turns the space at a position into {@code width} spaces. */
  void widen(int space, int width) {
    int longer = Math.min(at + width - 1, end);
    if (isBlank && space + width < longer) {
      System.arraycopy(data, space + 1, data, space + width, longer - space - width);
    }
    for (int i = 1; i < width; i++) {
      set(space + i, ' ');
    }
    at = longer;
  }

  void set(int position, int symbol) {
    if (isBlank && position < end) {
      data[position] = (byte) symbol;
    }
  }

  void capitalise(int position) {
    if (isBlank && position < end) {
      data[position] ^= Letters.CASE_BIT;
    }
  }
}
