package org.deplump.model.words;

import org.deplump.model.tokens.Vocabulary;

/**
 * Cuts a block into tokens, for every coder but a decoder. It keeps nothing from one token to the
 * next, so it cuts alike whether the blocks before were parsed or decoded.
 */
final class WordParser {
  /** A break stands for two spaces unless the same marks had one this many tokens after two. */
  private static final int WIDE_BONUS = 1000;

  private final WordVocabulary lexicon;
  private final TextLayout layout;
  private final byte[] text = new byte[TokenForm.MAX_LENGTH];
  private final byte[] twinText = new byte[TokenForm.MAX_LENGTH];
  private int length;
  private int gap;
  private int token;
  private int lineBreak;
  private boolean capital;

  WordParser(WordVocabulary lexicon, TextLayout layout) {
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
    int longest = TokenForm.MAX_LENGTH;
    if (TokenForm.endsWord(layout.lastForm())) {
      start = skipImpliedSpace(data, from, to);
      letters = start > from ? start : from + Letters.suffixMark(data, from, to);
      // After a word that was cut short comes the empty token, so that no space is implied.
      longest *= Integer.signum(letters - from);
    }
    boolean isWord = Letters.startsWord(data[letters]);
    int end =
        isWord
            ? Letters.skipLetters(data, letters, Math.min(to, start + longest))
            : cutSeparator(data, from, to);
    if (isWord || lineBreak == LineBreak.NONE) {
      length = end - start;
      System.arraycopy(data, start, text, 0, length);
    }
    token = lexicon.find(text, length);
    if (isWord ? mayFold() : lineBreak != LineBreak.NONE) {
      considerTwin(isWord);
    }
    if (token == Vocabulary.NONE) {
      token = WordVocabulary.escapeFor(text[0]);
    }
    return end;
  }

  /** Passes over a space or a line break if a word follows it. */
  private int skipImpliedSpace(byte[] data, int from, int to) {
    int end = Letters.skipWhite(data, from, Math.min(to - 1, from + LineBreak.MAX_LENGTH));
    if (!Letters.startsWord(data[end])) {
      return from;
    }
    if (end == from + 1 && data[from] == ' ') {
      return end;
    }
    lineBreak = LineBreak.parse(data, from, end);
    return lineBreak == LineBreak.NONE ? from : end;
  }

  /** If the white space is a line break, leaves the separator in the text with a space for it. */
  private int cutSeparator(byte[] data, int from, int to) {
    // A wide gap may be a byte longer than its break.
    int limit = Math.min(to, from + TokenForm.MAX_LENGTH - 1);
    int white = Letters.skipMarks(data, from, limit);
    int marks = Letters.skipWhite(data, white, limit);
    int end = Letters.skipMarks(data, marks, limit);
    lineBreak = LineBreak.parse(data, white, marks);
    if (lineBreak != LineBreak.NONE) {
      gap = white - from;
      length = gap + 1 + end - marks;
      System.arraycopy(data, from, text, 0, gap);
      System.arraycopy(data, marks - 1, text, gap, length - gap);
      text[gap] = ' ';
    }
    return end;
  }

  private boolean mayFold() {
    return Letters.isCapital(text[0])
        && (lineBreak != LineBreak.NONE || layout.mayCapitalise())
        && (length == 1 || !Letters.isCapital(text[1]));
  }

  /** A word's twin begins with a small letter, and a separator's has a wide gap. */
  private void considerTwin(boolean isWord) {
    System.arraycopy(text, 0, twinText, 0, length);
    if (isWord) {
      twinText[0] ^= Letters.CASE_BIT;
    } else {
      System.arraycopy(text, gap, twinText, gap + 1, length - gap);
    }
    int twin = lexicon.find(twinText, isWord ? length : length + 1);
    if (isWord ? prefersSmall(twin) : prefersWide(twin)) {
      token = twin;
      capital = isWord;
      text[0] = twinText[0];
    }
  }

  /** Takes the spelling that was used last, or for a new word the one that its place suggests. */
  private boolean prefersSmall(int small) {
    return small == token
        ? layout.expectsCapital()
        : !layout.followsTitle() && lexicon.lastUse(small) >= lexicon.lastUse(token);
  }

  private boolean prefersWide(int wide) {
    return wide != Vocabulary.NONE && lexicon.lastUse(wide) + WIDE_BONUS > lexicon.lastUse(token);
  }
}
