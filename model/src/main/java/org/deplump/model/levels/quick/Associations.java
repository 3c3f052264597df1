package org.deplump.model.levels.quick;

import org.deplump.model.levels.learn.Hashes;
import org.deplump.model.levels.learn.Words;

/** How much likelier a guess is than the tree thinks, in contexts that need not be suffixes. */
final class Associations {
  private static final int CELLS_PER_BYTE = 16;
  private static final int MIN_CELLS = 1 << 15;

  // How fast the biases learn.
  private static final float RATE_FLOOR = 0.075f;
  private static final float RATE_BOOST = 0.22f;
  private static final float RATE_FALL = 0.28f;
  private static final int[] RATES = rates();

  /** The table for short contexts stops at this size, and so mostly stays in the cache. */
  private static final int NEAR_BITS = 16;

  /** Wrapped text breaks its lines at about the same column. */
  private static final int MAX_COLUMN = 127;

  private final int maxBits;
  private final Words words = new Words();
  private final Biases near = new Biases(1);
  private final Biases far = new Biases(1);

  /** The last four bytes, the latest lowest. */
  private int recent;

  private int column;
  private int wordHash;
  private int pairHash;

  // The cells of the question under way.
  private int byLastByte;
  private int byWord;
  private int byColumn;
  private int byPair;
  private int bySkip;

  Associations(int maxBits) {
    this.maxBits = maxBits;
  }

  /** Bounds the heap in bytes, with the smaller tables that were outgrown. */
  static long memoryNeeded(long inputBytes, int maxBits) {
    return 2L * Integer.BYTES * (cells(inputBytes, maxBits) + cells(inputBytes, NEAR_BITS));
  }

  void reserve(long inputBytes) {
    near.repeatTo(cells(inputBytes, Math.min(maxBits, NEAR_BITS)));
    far.repeatTo(cells(inputBytes, maxBits));
  }

  private static final int USE = 63;
  private static final int SKIP = 16776960;
  private int byOrder;
  private int position;
  private int binary;
  /** Returns the summed bias for a guess; {@code later} is 0 for a byte's first, and otherwise 1. */
  int select(int guess, int later) {
    int key = 2 * guess + later;
    // Four bits, so that all the guesses in one context share a cache line.
    int nearby = (key * 0x9E3779B1) >>> 28;
    byLastByte = near.indexOf((recent & 0xFF) * 0x2F1 + guess + later * 0x8080);
    byWord = far.indexOf(wordHash ^ nearby);
    byColumn = near.indexOf((binary > 0 ? 128 + (position & 3) + 4 * (recent >>> 24) : column) * 0x1F3 + key + 0x5555);
    byPair = far.indexOf(pairHash ^ nearby);
    bySkip = far.indexOf(Hashes.of(recent & (SKIP < 5 ? 0xFF000000 : SKIP), SKIP == 2 ? 3 + (position & 3) : 1) ^ nearby);
    byOrder = far.indexOf(Hashes.of(recent & 0xFFFF, 2) + key);
    return ((USE&1)==0?0:near.bias(byLastByte)) + ((USE&2)==0?0:far.bias(byWord)) + ((USE&4)==0?0:near.bias(byColumn)) + ((USE&8)==0?0:far.bias(byPair)) + ((USE&16)==0?0:far.bias(bySkip))+ ((USE&32)==0?0:far.bias(byOrder));
  }

  void learn(int error, int evidence) {
    if ((USE&1)!=0) near.learn(byLastByte, RATES, error, evidence);
    if ((USE&2)!=0) far.learn(byWord, RATES, error, evidence);
    if ((USE&4)!=0) near.learn(byColumn, RATES, error, evidence);
    if ((USE&8)!=0) far.learn(byPair, RATES, error, evidence);
    if ((USE&16)!=0) far.learn(bySkip, RATES, error, evidence);
    if ((USE&32)!=0) far.learn(byOrder, RATES, error, evidence);
  }

  void append(int symbol) {
    recent = recent << 8 | symbol;
    words.append(symbol);
    position++;
    binary = symbol == 0 ? 64 : binary - (-binary >>> 31);
    int word = words.current();
    // All ones between words, where the last bytes stand in for the word.
    int between = ~(word | -word) >> 31;
    column = symbol == '\n' ? 0 : Math.min(column + 1, MAX_COLUMN);
    wordHash = Hashes.of(word | (recent & 0xFFFF & between));
    pairHash = Hashes.of(words.previous(), word | (symbol & between));
    far.prefetch(far.indexOf(wordHash));
    far.prefetch(far.indexOf(pairHash));
  }

  void resetTo(Associations original) {
    words.resetTo(original.words);
    near.resetTo(original.near);
    far.resetTo(original.far);
    recent = original.recent;
    column = original.column;
    wordHash = original.wordHash;
    pairHash = original.pairHash;
  }

  private static int[] rates() {
    return Biases.rates(RATE_FLOOR, RATE_BOOST, RATE_FALL);
  }

  private static int cells(long inputBytes, int maxBits) {
    return Hashes.tableSize(Math.max(MIN_CELLS, CELLS_PER_BYTE * inputBytes), maxBits);
  }
}
