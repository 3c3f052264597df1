package org.deplump.cli.unusual;

import org.deplump.ModelFullException;
import org.deplump.SequenceModel;
import org.deplump.model.UknSpec;

/**
 * Prices terms with the memoizer. It reads a term only the first time that it follows some other
 * term, which comes to under a hundredth of most logs.
 */
final class Surprise {
  /** In place of the bits of a term that follows the same term in the baseline. */
  static final int KNOWN = -1;

  /** The most bits for a new word. Spelling a long one costs more, but tells no more. */
  static final int NEW_WORD_BITS = 32;

  /** The most for a term whose words are all known, in a new place. */
  static final int MOVED_BITS = 16;

  /** The most for each new word of a name or a path, which is more often a value than a message. */
  private static final int NAME_PART_BITS = 16;

  private static final int MOST_PARTS = 2;

  /** Chinese and Japanese put no spaces between words, so a long term is several. */
  private static final int BYTES_PER_UNSPACED_WORD = 16;

  /** Bounds the memoizer's time and heap. The baseline may take half. */
  private static final int MOST_SPELLED_BYTES = 1 << 20;

  /** The price of what the memoizer has no room for: about that of a word it has never read. */
  private static final int FLAT_BITS_PER_BYTE = 4;

  /** The words of a shape that has fewer entries stay new to the lines after it. */
  private static final int LEAST_COMMON = 4;

  private final SequenceModel memoizer = new SequenceModel(UknSpec.defaults());
  private final Vocabulary vocabulary = new Vocabulary();
  private final Tally baselinePairs = new Tally();
  private final Tally commonPairs = new Tally();

  // Both hold bits plus one. The memoizer learns what it prices, but what the baseline lacks stays
  // as new as it was at first.
  private final Tally newPairs = new Tally();
  private final Tally newTerms = new Tally();

  private boolean hasBaseline;
  private int spelledBytes;

  /** Learns a shape of the baseline, and tells whether there was room. */
  boolean learn(Terms terms) throws ModelFullException {
    hasBaseline = true;
    for (int i = 0, spelled = -1; i < terms.count(); i++) {
      if (baselinePairs.add(terms.pair(i), 1)) {
        vocabulary.learn(terms.text(i));
        spell(terms, i, spelled == i, MOST_SPELLED_BYTES / 2);
        spelled = i + 1;
      }
    }
    return !baselinePairs.isFull();
  }

  boolean hasBaseline() {
    return hasBaseline;
  }

  /** Returns each term's bits. With no baseline, a common shape then joins the past. */
  int[] price(Terms terms, long count) throws ModelFullException {
    int[] bits = new int[terms.count()];
    for (int i = 0, spelled = -1; i < bits.length; i++) {
      long pair = terms.pair(i);
      if (terms.isLineFeed(i) || baselinePairs.get(pair) != 0) {
        bits[i] = KNOWN;
      } else if (newPairs.get(pair) != 0) {
        bits[i] = commonPairs.get(pair) != 0 ? 0 : (int) newPairs.get(pair) - 1;
      } else {
        bits[i] = bounded(terms, i, spell(terms, i, spelled == i, MOST_SPELLED_BYTES));
        spelled = i + 1;
        newPairs.add(pair, bits[i] + 1);
      }
    }
    if (!hasBaseline && count >= LEAST_COMMON) {
      for (int i = 0; i < bits.length; i++) {
        if (commonPairs.add(terms.pair(i), 1)) {
          vocabulary.learn(terms.text(i));
        }
      }
    }
    return bits;
  }

  private int bounded(Terms terms, int i, int bits) {
    if (terms.isMask(i)) {
      return 0;
    }
    String term = terms.text(i);
    int newWords = vocabulary.newWordsIn(term);
    if (newWords == 0) {
      return Math.min(bits, MOVED_BITS);
    }
    int first = (int) newTerms.get(terms.hash(i)) - 1;
    if (first < 0) {
      first = Math.min(bits, mostBits(term, newWords));
      newTerms.add(terms.hash(i), first + 1);
    }
    return first;
  }

  private static int mostBits(String term, int newWords) {
    if (term.chars().anyMatch(c -> c >= 0x80)) {
      return NEW_WORD_BITS
          * Math.min(Phrase.PRICED_TERMS, 1 + term.length() / BYTES_PER_UNSPACED_WORD);
    }
    if (Terms.isWord(term)) {
      return NEW_WORD_BITS;
    }
    return NAME_PART_BITS * (term.indexOf('/') < 0 ? Math.min(MOST_PARTS, newWords) : 1);
  }

  /** Returns the bits of a term after the one before it, which the memoizer may just have read. */
  private int spell(Terms terms, int i, boolean hasContext, int mostBytes)
      throws ModelFullException {
    String term = terms.text(i);
    if (spelledBytes >= mostBytes) {
      return FLAT_BITS_PER_BYTE * term.length();
    }
    if (!hasContext) {
      read(i == 0 ? "\n" + Shapes.BREAK : terms.text(i - 1));
    }
    return (int) Math.ceil(read(term));
  }

  private double read(String text) throws ModelFullException {
    double nats = 0;
    for (int at = 0; at < text.length(); at++) {
      nats -= StrictMath.log(memoizer.probability(text.charAt(at)));
      memoizer.learn(text.charAt(at));
    }
    spelledBytes += text.length();
    return nats / StrictMath.log(2);
  }
}
