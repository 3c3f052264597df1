package org.deplump.model.format.bytes.quick;

import org.deplump.model.format.bytes.context.WordHashes;
import org.deplump.model.format.core.Cells;
import org.deplump.model.format.learn.Hashes;

/**
 * How much likelier a guess is than the tree thinks, in contexts that need not be suffixes: the
 * followers of the last three bytes, the markup, the column and the word. Kind 1's {@code
 * WordPairHashedSse} has other contexts, hashes and rates.
 */
final class MarkupHashedSse {
  private static final int CELLS_PER_BYTE = 16;
  private static final int MIN_CELLS = 1 << 15;

  // How fast the biases learn.
  private static final float RATE_FLOOR = 0.06f;
  private static final float RATE_BOOST = 0.22f;
  private static final float RATE_FALL = 0.28f;
  private static final int[] RATES = CoarseRateSse.rates(RATE_FLOOR, RATE_BOOST, RATE_FALL);

  /** The table for short contexts stops at this size, and so mostly stays in the cache. */
  private static final int NEAR_BITS = 17;

  /** Wrapped text breaks its lines at about the same column. */
  private static final int MAX_COLUMN = 127;

  /** For this many bytes after a zero, the data is taken for a table of four-byte numbers. */
  private static final int BINARY_SPAN = 64;

  private static final int FOLLOWER_BITS = 14;

  private final int maxBits;
  private final WordHashes words = new WordHashes();
  private final MarkupContext markup = new MarkupContext();

  /** By the hash of three bytes, the bytes that have followed them, the latest lowest. */
  private final Cells followers = new Cells(1 << FOLLOWER_BITS);

  private final CoarseRateSse near = new CoarseRateSse(1);
  private final CoarseRateSse far = new CoarseRateSse(1);

  /** The last four bytes, the latest lowest. */
  private int recent;

  private int length;
  private int lineStart;
  private int binaryUntil;
  private int followerHash;
  private int markupHash;
  private int wordHash;

  // The cells of the question under way.
  private int byFollowers;
  private int byMarkup;
  private int byPlace;
  private int byWord;

  MarkupHashedSse(int maxBits) {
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

  /**
   * Returns the summed bias for a guess; {@code later} is 0 for a byte's first, and otherwise 1.
   */
  int select(int guess, int later) {
    int key = 2 * guess + later;
    // Four bits, so that all the guesses in one context share a cache line.
    int nearby = (key * 0x9E3779B1) >>> 28;
    byFollowers = near.indexOf(followerHash + key);
    byMarkup = near.indexOf(markupHash + key);
    byPlace = near.indexOf(place() * 0x1F3 + key + 0x5555);
    byWord = far.indexOf(wordHash ^ nearby);
    return (near.bias(byFollowers) + near.bias(byMarkup)) + (near.bias(byPlace) + far.bias(byWord));
  }

  void learn(int error, int evidence) {
    near.learn(byFollowers, RATES, error, evidence);
    near.learn(byMarkup, RATES, error, evidence);
    near.learn(byPlace, RATES, error, evidence);
    far.learn(byWord, RATES, error, evidence);
  }

  void append(int symbol) {
    followers.set(followerSlot(), followers.get(followerSlot()) << 8 | symbol);
    recent = recent << 8 | symbol;
    length++;
    lineStart = symbol == '\n' ? length : lineStart;
    binaryUntil = symbol == 0 ? length + BINARY_SPAN : binaryUntil;
    words.append(symbol);
    int word = words.current();
    // All ones between words, where the last bytes stand in for the word.
    int between = ~(word | -word) >> 31;
    wordHash = Hashes.of(word | (recent & 0xFFFFFF & between));
    far.prefetch(far.indexOf(wordHash));
    markup.append(symbol);
    markupHash = Hashes.of(markup.context());
    followerHash = Hashes.of(followers.get(followerSlot()) & 0xFFFF);
  }

  void resetTo(MarkupHashedSse original) {
    words.resetTo(original.words);
    markup.resetTo(original.markup);
    followers.resetTo(original.followers);
    near.resetTo(original.near);
    far.resetTo(original.far);
    recent = original.recent;
    length = original.length;
    lineStart = original.lineStart;
    binaryUntil = original.binaryUntil;
    followerHash = original.followerHash;
    markupHash = original.markupHash;
    wordHash = original.wordHash;
  }

  private int followerSlot() {
    return ((recent & 0xFFFFFF) * 0x9E3779B1) >>> (Integer.SIZE - FOLLOWER_BITS);
  }

  /** In text, the column. In binary data, the place in a number and that byte of the last one. */
  private int place() {
    return length < binaryUntil
        ? MAX_COLUMN + 1 + 4 * (recent >>> 24) + (length & 3)
        : Math.min(length - lineStart, MAX_COLUMN);
  }

  private static int cells(long inputBytes, int maxBits) {
    return Hashes.tableSize(Math.max(MIN_CELLS, CELLS_PER_BYTE * inputBytes), maxBits);
  }
}
