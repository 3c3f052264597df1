package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.tokens.BaseDistribution;

/**
 * Has the {@link BaseDistribution} spell what is new, after a byte that names the column, and adds
 * it.
 */
final class NewTokenCoder {
  /** ASCII's unit separator, which text seldom holds. */
  private static final int END = 0x1F;

  private final BaseDistribution base;
  private final FieldVocabulary vocabulary;
  private final TokenFinder finder;
  private final DigitMasks masks;
  private final byte[] text = new byte[FieldSource.MAX_TOKEN];

  NewTokenCoder(
      BaseDistribution base,
      FieldVocabulary vocabulary,
      TokenFinder finder,
      FieldSettings settings) {
    masks = new DigitMasks(settings);
    this.finder = finder;
    this.base = base;
    this.vocabulary = vocabulary;
  }

  /** Also adds the text's shape, so that the next text like it can come by its digits. */
  int spellText(Coder coder, Column column, Cursor cursor) {
    int length = spell(coder, column, cursor.data(), cursor.from(), cursor);
    int token = vocabulary.addText(text, length);
    if (masks.mask(text, 0, length) > 0 && vocabulary.find(masks.shape(), 0, length) == NONE) {
      vocabulary.addText(masks.shape(), length);
    }
    return token;
  }

  int spellShape(Coder coder, Column column, Cursor cursor) {
    return vocabulary.addText(text, spell(coder, column, finder.newShape(), 0, cursor));
  }

  private int spell(Coder coder, Column column, byte[] source, int from, Cursor cursor) {
    int length = coder.isDecoder() ? 0 : cursor.length();
    System.arraycopy(source, from, text, 0, length);
    base.show(0x80 | (column.hash >>> 25), cursor.room());
    return base.spell(coder, text, length, Math.min(cursor.room(), text.length), END);
  }
}
