package org.deplump.model.fields;

import static org.deplump.model.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.tokens.BaseDistribution;

/** Has the byte model spell what is new, after a byte that names the column, and adds it. */
final class NewTokenCoder {
  /** ASCII's unit separator, which text seldom holds. */
  private static final int END = 0x1F;

  private final BaseDistribution base;
  private final FieldVocabulary lexicon;
  private final DigitMasks masks = new DigitMasks();
  private final byte[] text = new byte[Lexer.MAX_TOKEN];

  NewTokenCoder(BaseDistribution base, FieldVocabulary lexicon) {
    this.base = base;
    this.lexicon = lexicon;
  }

  /** Also adds the text's shape, so that the next text like it can come by its digits. */
  int spellText(Coder coder, Column column, WantedToken wanted) {
    int length = spell(coder, column, wanted.data, wanted.from, wanted);
    int token = lexicon.addText(text, length);
    if (masks.mask(text, 0, length) > 0
        && lexicon.vocabulary().find(masks.shape(), 0, length) == NONE) {
      lexicon.addText(masks.shape(), length);
    }
    return token;
  }

  int spellShape(Coder coder, Column column, WantedToken wanted) {
    return lexicon.addText(text, spell(coder, column, wanted.newShape(), 0, wanted));
  }

  private int spell(Coder coder, Column column, byte[] source, int from, WantedToken wanted) {
    int length = coder.isDecoder() ? 0 : wanted.to - wanted.from;
    System.arraycopy(source, from, text, 0, length);
    base.show(0x80 | (column.hash >>> 25), wanted.room);
    return base.spell(coder, text, length, Math.min(wanted.room, text.length), END);
  }
}
