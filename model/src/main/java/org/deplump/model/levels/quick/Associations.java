package org.deplump.model.levels.quick;

import org.deplump.model.levels.learn.Hashes;
import org.deplump.model.levels.learn.Words;

/** How much likelier a guess is than the tree thinks, in contexts that need not be suffixes. */
final class Associations {
  private static final int CELLS_PER_BYTE = 16;
  private static final int MIN_CELLS = 1 << 15;

  // How fast the biases learn.
  private static final float RATE_FLOOR = 0.06f;
  private static final float RATE_BOOST = 0.22f;
  private static final float RATE_FALL = 0.28f;
  private static final int[] RATES = rates();

  /** The table for short contexts stops at this size, and so mostly stays in the cache. */
  private static final int NEAR_BITS = 17;

  /** Wrapped text breaks its lines at about the same column. */
  private static final int MAX_COLUMN = 127;

  /** For this many bytes after a zero, the data is taken for a table of four-byte numbers. */
  private static final int BINARY_SPAN = 64;

  private final int maxBits;
  private final Words words = new Words();
  private final Biases near = new Biases(1);
  private final Biases far = new Biases(1);

  /** The last four bytes, the latest lowest. */
  private int recent;

  private int length;
  private int lineStart;
  private int binaryUntil;
  private int wordHash;
  private int pairHash;

  // The cells of the question under way.
  private int byLastByte;
  private int byTwoBytes;
  private int byPlace;
  private int byWord;
  private int byPair;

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

  /** Returns the summed bias for a guess; {@code later} is 0 for a byte's first, and otherwise 1. */
  int select(int guess, int later) {
    int key = 2 * guess + later;
    // Four bits, so that all the guesses in one context share a cache line.
    int nearby = (key * 0x9E3779B1) >>> 28;
    byLastByte = near.indexOf((recent & 0xFF) * 0x2F1 + guess + later * 0x8080);
    byTwoBytes = near.indexOf(((recent & 0xFFFF) * 0x9E3779B1 >>> 15) + key);
    byPlace = near.indexOf(place() * 0x1F3 + key + 0x5555);
    byWord = far.indexOf(wordHash ^ nearby);
    byPair = far.indexOf(pairHash ^ nearby);
    return (near.bias(byLastByte) + near.bias(byTwoBytes) + near.bias(byPlace))
        + (far.bias(byWord) + far.bias(byPair));
  }

  void learn(int error, int evidence) {
    near.learn(byLastByte, RATES, error, evidence);
    near.learn(byTwoBytes, RATES, error, evidence);
    near.learn(byPlace, RATES, error, evidence);
    far.learn(byWord, RATES, error, evidence);
    far.learn(byPair, RATES, error, evidence);
  }

  void append(int symbol) {
    recent = recent << 8 | symbol;
    length++;
    lineStart = symbol == '\n' ? length : lineStart;
    binaryUntil = symbol == 0 ? length + BINARY_SPAN : binaryUntil;
    words.append(symbol);
    int word = words.current();
    // All ones between words, where the last bytes stand in for the word.
    int between = ~(word | -word) >> 31;
    wordHash = Hashes.of(word | (recent & 0xFFFFFF & between));
    pairHash = Hashes.of(words.previous(), word | (symbol & between));
    far.prefetch(far.indexOf(wordHash));
    far.prefetch(far.indexOf(pairHash));
  }

  void resetTo(Associations original) {
    words.resetTo(original.words);
    near.resetTo(original.near);
    far.resetTo(original.far);
    recent = original.recent;
    length = original.length;
    lineStart = original.lineStart;
    binaryUntil = original.binaryUntil;
    wordHash = original.wordHash;
    pairHash = original.pairHash;
  }

  /** In text, the column. In binary data, the place in a number and that byte of the last one. */
  private int place() {
    return length < binaryUntil
        ? MAX_COLUMN + 1 + 4 * (recent >>> 24) + (length & 3)
        : Math.min(length - lineStart, MAX_COLUMN);
  }

  private static int[] rates() {
    return Biases.rates(RATE_FLOOR, RATE_BOOST, RATE_FALL);
  }

  private static int cells(long inputBytes, int maxBits) {
    return Hashes.tableSize(Math.max(MIN_CELLS, CELLS_PER_BYTE * inputBytes), maxBits);
  }
}
