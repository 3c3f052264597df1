package org.deplump.model.format.records.guessing;

import org.deplump.model.format.bytes.context.WordHashes;
import org.deplump.model.format.learn.Hashes;

/**
 * How much likelier a guess is than the tree thinks, in contexts that are not suffixes: the last
 * byte, the column, the word and the last two words. Today's {@code MarkupHashedSse} has other
 * contexts, hashes and rates.
 */
final class WordPairHashedSse {
  private static final int CELLS_PER_BYTE = 16;

  // How fast the biases learn.
  private static final float RATE_FLOOR = 0.055f;
  private static final float RATE_BOOST = 0.33f;
  private static final float RATE_FALL = 0.14f;

  /** All but the table of word pairs stop at this size, and so mostly stay in the cache. */
  private static final int SMALL_BITS = 16;

  /** Wrapped text breaks its lines at about the same column. */
  private static final int MAX_COLUMN = 127;

  private final int maxBits;
  private final WordHashes words = new WordHashes();
  private final FineRateSse byLastByte = newTable();
  private final FineRateSse byColumn = newTable();
  private final FineRateSse byWord = newTable();
  private final FineRateSse byWordPair = newTable();

  /** The last four bytes, the latest lowest. */
  private int recent;

  private int column;
  private int wordHash;
  private int wordPairHash;

  WordPairHashedSse(int maxBits) {
    this.maxBits = maxBits;
  }

  /** Bounds the heap in bytes, with the smaller tables that were outgrown. */
  static long memoryNeeded(long inputBytes, int maxBits) {
    return 2L * Integer.BYTES * (cells(inputBytes, maxBits) + 3L * cells(inputBytes, SMALL_BITS));
  }

  void reserve(long inputBytes) {
    byLastByte.repeatTo(cells(inputBytes, SMALL_BITS));
    byColumn.repeatTo(cells(inputBytes, SMALL_BITS));
    byWord.repeatTo(cells(inputBytes, SMALL_BITS));
    byWordPair.repeatTo(cells(inputBytes, maxBits));
  }

  /** Returns the summed bias for a guess, in units of {@link FineRateSse#UNIT}. */
  int select(int guess, boolean isFirst) {
    // Later guesses flip some bits of each index, to get cells apart from the first guess's.
    int later = isFirst ? 0 : 1;
    // Four bits, so that all the guesses in one context share a cache line.
    int nearby = ((guess * 0x9E3779B1) >>> 28) ^ (later * 0b0101);
    return byLastByte.select((((recent << 8) | guess) & 0xFFFF) ^ (later * 0x8080))
        + byColumn.select((column << 9) | (guess << 1) | later)
        + byWord.select(wordHash ^ nearby)
        + byWordPair.select(wordPairHash ^ nearby);
  }

  void learn(int error, int evidence) {
    byLastByte.learn(error, evidence);
    byColumn.learn(error, evidence);
    byWord.learn(error, evidence);
    byWordPair.learn(error, evidence);
  }

  void append(int symbol) {
    recent = recent << 8 | symbol;
    words.append(symbol);
    column = symbol == '\n' ? 0 : Math.min(column + 1, MAX_COLUMN);
    int word = words.current();
    // All ones between words, where the last bytes stand in for the word.
    int between = ~(word | -word) >> 31;
    wordHash = Hashes.of(word | (recent & 0xFFFF & between));
    wordPairHash = Hashes.of(words.previous(), word | (symbol & between));
    byWordPair.prefetchHash(wordPairHash);
    byWord.prefetchHash(wordHash);
  }

  void resetTo(WordPairHashedSse original) {
    words.resetTo(original.words);
    byLastByte.resetTo(original.byLastByte);
    byColumn.resetTo(original.byColumn);
    column = original.column;
    byWord.resetTo(original.byWord);
    byWordPair.resetTo(original.byWordPair);
    recent = original.recent;
    wordHash = original.wordHash;
    wordPairHash = original.wordPairHash;
  }

  private static int cells(long inputBytes, int maxBits) {
    return Hashes.tableSize(Math.max(1 << SMALL_BITS, CELLS_PER_BYTE * inputBytes), maxBits);
  }

  private static FineRateSse newTable() {
    return new FineRateSse(1, RATE_FLOOR, RATE_BOOST, RATE_FALL);
  }
}
