package org.deplump.model.levels.words;

import org.deplump.model.levels.tokens.Vocabulary;

/**
 * Cuts a block into tokens, for every coder but a decoder. It keeps nothing from one token to the
 * next, so it cuts alike whether the blocks before were parsed or decoded.
 */
final class Parser {
  /** A break stands for two spaces unless the same marks had one this many tokens after two. */
  private static final int WIDE_BONUS = 1000;

  private final Lexicon lexicon;
  private final Layout layout;
  private final byte[] text = new byte[Form.MAX_LENGTH];
  private int length;
  private int token;
  private int lineBreak;
  private boolean capital;

  Parser(Lexicon lexicon, Layout layout) {
    this.lexicon = lexicon;
    this.layout = layout;
  }

  /** Returns the token, or the escape for a new one. */
  int token() {
    return token;
  }

  /** Returns a new token's bytes, in an array that a decoder may spell into. */
  byte[] text() {
    return text;
  }

  int length() {
    return length;
  }

  /** Returns the break that the token's gap, or the space implied before it, stands for. */
  int lineBreak() {
    return lineBreak;
  }

  /** Tells whether the token's first letter stands for a capital. */
  boolean capital() {
    return capital;
  }

  /** Reads the next token, and returns where it ends. */
  int read(byte[] data, int from, int to) {
    lineBreak = LineBreak.NONE;
    capital = false;
    int start = from;
    int letters = from;
    if (Form.endsWord(layout.lastForm())) {
      if (Letters.startsWord(data[from])) {
        // The last word was cut short, and this keeps a space from being implied.
        token = Vocabulary.EMPTY;
        return from;
      }
      start = skipImpliedSpace(data, from, to);
      letters = start > from ? start : from + Letters.suffixMark(data, from, to);
    }
    return Letters.startsWord(data[letters])
        ? readWord(data, start, letters, to)
        : readSeparator(data, from, to);
  }

  /** Passes over a space or a line break if a word follows it. */
  private int skipImpliedSpace(byte[] data, int from, int to) {
    if (data[from] == ' ' && from + 1 < to && Letters.startsWord(data[from + 1])) {
      return from + 1;
    }
    int end = skipWhite(data, from, Math.min(to, from + LineBreak.MAX_LENGTH));
    if (end < to && Letters.startsWord(data[end])) {
      lineBreak = LineBreak.parse(data, from, end);
    }
    return lineBreak == LineBreak.NONE ? from : end;
  }

  private int readWord(byte[] data, int from, int letters, int to) {
    int limit = Math.min(to, from + Form.MAX_LENGTH);
    int end = letters + 1;
    while (end != limit && Letters.startsWord(data[end])) {
      end++;
    }
    token = lexicon.find(data, from, end);
    if (Letters.isCapital(data[from])
        && (lineBreak != LineBreak.NONE || layout.mayCapitalise())
        && (end == from + 1 || !Letters.isCapital(data[from + 1]))) {
      foldCapital(data, from, end);
    }
    if (token == Vocabulary.NONE) {
      escape(data, from, end);
    }
    return end;
  }

  /** Takes the spelling that was used last, or for a new word the one that its place suggests. */
  private void foldCapital(byte[] data, int from, int end) {
    length = 0;
    copy(data, from, end);
    text[0] ^= Letters.CASE_BIT;
    int small = lexicon.find(text, 0, length);
    capital =
        small == token
            ? layout.expectsCapital()
            : !layout.followsTitle() && lexicon.lastUse(small) >= lexicon.lastUse(token);
    token = capital ? small : token;
  }

  private void escape(byte[] data, int from, int end) {
    length = 0;
    copy(data, from, end);
    text[0] ^= (byte) (capital ? Letters.CASE_BIT : 0);
    if (Letters.isCapital(text[0])) {
      token = Lexicon.NEW_NAME;
    } else {
      token = Letters.startsWord(text[0]) ? Lexicon.NEW_WORD : Lexicon.NEW_SEPARATOR;
    }
  }

  private int readSeparator(byte[] data, int from, int to) {
    // A wide gap may be a byte longer than its break.
    int limit = Math.min(to, from + Form.MAX_LENGTH - 1);
    int white = skipMarks(data, from, limit);
    int marks = skipWhite(data, white, limit);
    int end = skipMarks(data, marks, limit);
    lineBreak = LineBreak.parse(data, white, marks);
    if (lineBreak == LineBreak.NONE) {
      token = lexicon.find(data, from, end);
      if (token == Vocabulary.NONE) {
        escape(data, from, end);
      }
      return end;
    }
    int wide = withGap(data, from, white, marks, end, 2);
    token = withGap(data, from, white, marks, end, 1);
    if (wide != Vocabulary.NONE && lexicon.lastUse(wide) + WIDE_BONUS > lexicon.lastUse(token)) {
      token = wide;
    }
    token = token == Vocabulary.NONE ? Lexicon.NEW_SEPARATOR : token;
    return end;
  }

  /** Looks for the separator in which a gap takes the place of the white space. */
  private int withGap(byte[] data, int from, int white, int marks, int end, int width) {
    length = 0;
    copy(data, from, white);
    text[length] = ' ';
    text[length + width - 1] = ' ';
    length += width;
    copy(data, marks, end);
    return lexicon.find(text, 0, length);
  }

  private void copy(byte[] data, int from, int to) {
    System.arraycopy(data, from, text, length, to - from);
    length += to - from;
  }

  private static int skipWhite(byte[] data, int at, int limit) {
    while (at != limit && Letters.isWhite(data[at])) {
      at++;
    }
    return at;
  }

  /** Only the bytes that continue a character of UTF-8 can be part of a longer mark. */
  private static int skipMarks(byte[] data, int at, int limit) {
    while (at != limit && !Letters.startsWord(data[at]) && !Letters.isWhite(data[at])) {
      int end = Math.min(limit, at + Letters.markLength(data[at]));
      do {
        at++;
      } while (at != end && (data[at] & 0xC0) == 0x80);
    }
    return at;
  }
}
