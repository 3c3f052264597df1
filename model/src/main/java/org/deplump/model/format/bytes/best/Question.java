package org.deplump.model.format.bytes.best;

/** The yes-or-no question at hand about the next byte: is it this symbol, or is this bit a one? */
final class Question {
  /** Stands for the high nibble while it is unknown. */
  static final int HIGH_NIBBLE = -1;

  // The symbols' ids come first, then sixteen for a high nibble, then sixteen for each low one.
  private static final int SYMBOLS = 256;
  private static final int FIRST_LOW_BIT_ID = SYMBOLS + 16;

  /** How many values {@link #id} takes. */
  static final int IDS = FIRST_LOW_BIT_ID + 256;

  /** The first symbol asked about, a later one, a bit of the high nibble, one of the low. */
  static final int STAGES = 4;

  private static final int HIGH_BIT_STAGE = 2;

  /** The commonest bytes of text get neighbouring ids, so that their cells share a cache line. */
  private static final byte[] SYMBOL_IDS =
      idsStartingWith(" etaoinsrhldcumfpgwybvk,.\n\"-'=</0123456789:>[]_");

  private int symbol;
  private int id;
  private int stage;
  private int shift;
  private float logit;

  /** Asks about a symbol, after {@code rank} others were excluded. */
  void askSymbol(int symbol, int rank, float logit) {
    this.logit = logit;
    this.symbol = symbol;
    id = SYMBOL_IDS[symbol] & 0xFF;
    stage = Math.min(rank, 1);
  }

  /**
   * Asks about a nibble's next bit.
   *
   * @param high the byte's high nibble, or {@link #HIGH_NIBBLE} while that is being found
   * @param prefix the nibble's bits so far, behind a leading one
   * @param logit the memoizer's, of a one
   */
  void askBit(int high, int prefix, float logit) {
    this.logit = logit;
    boolean isHigh = high == HIGH_NIBBLE;
    id = FIRST_LOW_BIT_ID + 16 * high + prefix;
    stage = isHigh ? HIGH_BIT_STAGE : HIGH_BIT_STAGE + 1;
    shift = Integer.numberOfLeadingZeros(prefix << (isHigh ? 24 : 28));
  }

  /** Names the question. The ids of a nibble's bits differ only in their low four bits. */
  int id() {
    return id;
  }

  /** Returns the symbol that is asked about. */
  int symbol() {
    return symbol;
  }

  int stage() {
    return stage;
  }

  boolean isBit() {
    return stage >= HIGH_BIT_STAGE;
  }

  /** Returns the place of the bit that is asked about. */
  int shift() {
    return shift;
  }

  /** Returns the memoizer's logit of a yes. */
  float logit() {
    return logit;
  }

  /** Returns the answer, 1 or 0, if the byte is {@code symbol}. */
  int answerFor(int symbol) {
    return isBit() ? (symbol >> shift) & 1 : ((symbol ^ this.symbol) - 1) >>> 31;
  }

  private static byte[] idsStartingWith(String commonest) {
    byte[] ids = new byte[SYMBOLS];
    int next = commonest.length();
    for (int symbol = 0; symbol < ids.length; symbol++) {
      int rank = commonest.indexOf(symbol);
      ids[symbol] = (byte) (rank >= 0 ? rank : next++);
    }
    return ids;
  }
}
