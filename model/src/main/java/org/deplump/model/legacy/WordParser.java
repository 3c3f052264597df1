package org.deplump.model.legacy;

import org.deplump.model.format.tokens.Vocabulary;
import org.deplump.model.format.words.Letters;
import org.deplump.model.format.words.LineBreak;
import org.deplump.model.format.words.ParsedToken;
import org.deplump.model.format.words.TextLayout;
import org.deplump.model.format.words.TokenForm;
import org.deplump.model.format.words.Tokenizer;
import org.deplump.model.format.words.WordVocabulary;

/**
 * Cuts prose into tokens, less their spaces, line breaks and first capitals. It keeps nothing from
 * one token to the next, so it cuts alike whether the blocks before were parsed or decoded.
 */
final class WordParser implements Tokenizer {
  /** A break stands for two spaces unless the same marks had one this many tokens after two. */
  private static final int WIDE_BONUS = 1000;

  private final WordVocabulary vocabulary;
  private final TextLayout layout;
  private final byte[] twinText = new byte[TokenForm.MAX_LENGTH];

  WordParser(WordVocabulary vocabulary, TextLayout layout) {
    this.vocabulary = vocabulary;
    this.layout = layout;
  }

  @Override
  public int read(byte[] data, int from, int to, ParsedToken parsed) {
    parsed.lineBreak = LineBreak.NONE;
    parsed.capital = false;
    int start = from;
    int letters = from;
    int longest = TokenForm.MAX_LENGTH;
    if (TokenForm.endsWord(layout.lastForm())) {
      start = skipImpliedSpace(data, from, to, parsed);
      letters = start > from ? start : from + Letters.suffixMark(data, from, to);
      // After a word that was cut short comes the empty token, so that no space is implied.
      longest *= Integer.signum(letters - from);
    }
    boolean isWord = Letters.startsWord(data[letters]);
    int end =
        isWord
            ? Letters.skipLetters(data, letters, Math.min(to, start + longest))
            : cutSeparator(data, from, to, parsed);
    if (isWord || parsed.lineBreak == LineBreak.NONE) {
      parsed.length = end - start;
      System.arraycopy(data, start, parsed.text, 0, parsed.length);
    }
    parsed.token = vocabulary.find(parsed.text, parsed.length);
    if (isWord ? mayFold(parsed) : parsed.lineBreak != LineBreak.NONE) {
      considerTwin(isWord, parsed);
    }
    if (parsed.token == Vocabulary.NONE) {
      parsed.token = WordVocabulary.escapeFor(parsed.text[0]);
    }
    return end;
  }

  /** Passes over a space or a line break if a word follows it. */
  private static int skipImpliedSpace(byte[] data, int from, int to, ParsedToken parsed) {
    int end = Letters.skipWhite(data, from, Math.min(to - 1, from + LineBreak.MAX_LENGTH));
    if (!Letters.startsWord(data[end])) {
      return from;
    }
    if (end == from + 1 && data[from] == ' ') {
      return end;
    }
    parsed.lineBreak = LineBreak.parse(data, from, end);
    return parsed.lineBreak == LineBreak.NONE ? from : end;
  }

  /** If the white space is a line break, leaves the separator in the text with a space for it. */
  private static int cutSeparator(byte[] data, int from, int to, ParsedToken parsed) {
    // A wide gap may be a byte longer than its break.
    int limit = Math.min(to, from + TokenForm.MAX_LENGTH - 1);
    int white = Letters.skipMarks(data, from, limit);
    int marks = Letters.skipWhite(data, white, limit);
    int end = Letters.skipMarks(data, marks, limit);
    parsed.lineBreak = LineBreak.parse(data, white, marks);
    if (parsed.lineBreak != LineBreak.NONE) {
      int gap = white - from;
      parsed.length = gap + 1 + end - marks;
      System.arraycopy(data, from, parsed.text, 0, gap);
      System.arraycopy(data, marks - 1, parsed.text, gap, parsed.length - gap);
      parsed.text[gap] = ' ';
    }
    return end;
  }

  /** The empty token's first byte is stale, but it follows a word, where no capital is folded. */
  private boolean mayFold(ParsedToken parsed) {
    return Letters.isCapital(parsed.text[0])
        && (parsed.lineBreak != LineBreak.NONE || layout.mayCapitalise())
        && (parsed.length == 1 || !Letters.isCapital(parsed.text[1]));
  }

  /** A word's twin begins with a small letter, and a separator's has a wide gap. */
  private void considerTwin(boolean isWord, ParsedToken parsed) {
    byte[] text = parsed.text;
    int length = parsed.length;
    System.arraycopy(text, 0, twinText, 0, length);
    if (isWord) {
      twinText[0] ^= Letters.CASE_BIT;
    } else {
      int gap = Letters.skipMarks(text, 0, length);
      System.arraycopy(text, gap, twinText, gap + 1, length - gap);
    }
    int twin = vocabulary.find(twinText, isWord ? length : length + 1);
    if (isWord ? prefersSmall(twin, parsed.token) : prefersWide(twin, parsed.token)) {
      parsed.token = twin;
      parsed.capital = isWord;
      text[0] = twinText[0];
    }
  }

  /** Takes the spelling that was used last, or for a new word the one that its place suggests. */
  private boolean prefersSmall(int small, int token) {
    return small == token
        ? layout.expectsCapital()
        : !layout.followsTitle() && vocabulary.lastUse(small) >= vocabulary.lastUse(token);
  }

  private boolean prefersWide(int wide, int token) {
    return wide != Vocabulary.NONE
        && vocabulary.lastUse(wide) + WIDE_BONUS > vocabulary.lastUse(token);
  }
}
