package org.deplump.model.format.bytes.context;

/** Hashes of the last words: runs of letters, whatever their case, and of bytes beyond ASCII. */
public final class WordHashes {
  private static final int LOWER_CASE = 0x20;
  private static final int MULTIPLIER = 0x2F0B4C47;

  /** All ones for a letter: a mask, because a branch here would often be mispredicted. */
  private static final byte[] LETTER = letters();

  private int current;
  private int previous;
  private int beforePrevious;

  /** Starts before any word. */
  public WordHashes() {}

  /** Returns the hash of the unfinished word, or 0 between words. */
  public int current() {
    return current;
  }

  public int previous() {
    return previous;
  }

  public int beforePrevious() {
    return beforePrevious;
  }

  /** The words move back a place only at the first byte after a word, when the mask is all ones. */
  public void append(int symbol) {
    int letter = LETTER[symbol];
    int ended = current & ~letter;
    int endMask = (ended | -ended) >> 31;
    beforePrevious ^= (beforePrevious ^ previous) & endMask;
    previous ^= (previous ^ current) & endMask;
    // Sets the case bit, in ASCII only.
    int folded = symbol | (LOWER_CASE & ~symbol >> 2);
    current = (current + folded) * MULTIPLIER & letter;
  }

  public void resetTo(WordHashes original) {
    current = original.current;
    previous = original.previous;
    beforePrevious = original.beforePrevious;
  }

  private static byte[] letters() {
    byte[] masks = new byte[256];
    for (int symbol = 0; symbol < masks.length; symbol++) {
      int lower = symbol | LOWER_CASE;
      masks[symbol] = (byte) (symbol >= 0x80 || (lower >= 'a' && lower <= 'z') ? -1 : 0);
    }
    return masks;
  }
}
