package org.deplump.model.format.words;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.deplump.model.format.tokens.Vocabulary;

/**
 * The block being coded. Only a decoder writes to it, and what a bad code overruns is dropped. The
 * position moves alike under every coder, and nothing reads the bytes back.
 */
final class BlockText {
  private static final byte[] SPACES = " ".repeat(LineBreak.MAX_LENGTH).getBytes(US_ASCII);

  private final byte[] data;
  private final byte[] wide = new byte[TokenForm.MAX_LENGTH];
  private final int end;
  private final boolean isDecoding;
  private int at;

  BlockText(byte[] data, int from, int to, boolean isDecoding) {
    this.data = data;
    this.at = from;
    this.end = to;
    this.isDecoding = isDecoding;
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
    int narrowing = TokenForm.gapWidth(form) / 2;
    int length = Math.min(TokenForm.length(form) - narrowing, room());
    if (isDecoding) {
      vocabulary.write(token, data, at, at + length);
      if (narrowing > 0) {
        vocabulary.write(token, wide, 0, wide.length);
        int gap = Math.min(TokenForm.gapStart(form), length);
        System.arraycopy(wide, gap + 1, data, at + gap, length - gap);
      }
    }
    at += length;
  }

  /** Turns the space at a position into {@code width} spaces. */
  void widen(int space, int width) {
    at = Math.min(at + width - 1, end);
    if (isDecoding) {
      int moved = Math.min(space + width, at);
      int start = Math.min(space, at);
      System.arraycopy(data, Math.min(space + 1, at), data, moved, at - moved);
      System.arraycopy(SPACES, 0, data, start, moved - start);
    }
  }

  void set(int position, int symbol) {
    if (isDecoding && position < end) {
      data[position] = (byte) symbol;
    }
  }

  void capitalise(int position) {
    if (isDecoding && position < end) {
      data[position] ^= Letters.CASE_BIT;
    }
  }
}
