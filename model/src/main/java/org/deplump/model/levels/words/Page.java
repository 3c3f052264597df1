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

  /** Writes a token, with only one space for a wide gap. */
  void put(Vocabulary vocabulary, int token, int form) {
    int narrowing = Form.gapWidth(form) / 2;
    int length = Math.min(Form.length(form) - narrowing, room());
    if (isBlank) {
      vocabulary.write(token, data, at, at + length);
      if (narrowing > 0) {
        for (int i = Form.gapStart(form) + 1; i < length; i++) {
          data[at + i] = (byte) vocabulary.byteAt(token, i + 1);
        }
      }
    }
    at += length;
  }

  /** Turns the space at a position into {@code width} spaces. */
  void widen(int space, int width) {
    at = Math.min(at + width - 1, end);
    if (isBlank) {
      for (int i = at - 1; i > space; i--) {
        data[i] = data[Math.max(space, i - width + 1)];
      }
    }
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
