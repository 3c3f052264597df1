package org.deplump.model.format.fields;

import org.deplump.model.format.tokens.Vocabulary;

/**
 * Where a block's fields end, as whoever cut it says. A field is a value and the glue after it, of
 * which one may be empty. The code says what was cut, so a decoder has no source.
 */
public abstract class FieldSource {
  /** No token is longer. */
  public static final int MAX_TOKEN = 1 << 14;

  /** Stands in for a source in a decoder, which only joins tokens. */
  public static final Factory NONE =
      new Factory() {
        @Override
        public FieldSource lexer(byte[] data, int from, int to) {
          return new FieldSource() {
            @Override
            public void scan(int start) {
              throw new IllegalStateException("a decoder cuts nothing");
            }
          };
        }
      };

  protected int valueEnd;
  protected int glueEnd;
  protected int blank = Vocabulary.EMPTY;

  /** Makes the source for a block, which may begin and end anywhere. */
  public interface Factory {
    FieldSource lexer(byte[] data, int from, int to);
  }

  protected FieldSource() {}

  /**
   * Finds both ends of the next field, which starts at {@code from}. They stay in fields, since an
   * object for each would be garbage that the bounds on memory leave no room for.
   */
  public abstract void scan(int from);

  /** Returns the token of a value with no bytes: the empty one, or a mark of {@link Nesting}. */
  public int blank() {
    return blank;
  }

  /** Tells whether the value is likely to hold {@link RandomLetters}. */
  public boolean isId() {
    return false;
  }

  public int valueEnd() {
    return valueEnd;
  }

  public int glueEnd() {
    return glueEnd;
  }
}
