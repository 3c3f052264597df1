package org.deplump.cli.unusual;

import java.util.ArrayList;
import java.util.List;

/**
 * Terms that stand together as in a sentence, from the first that is new there to the last.
 *
 * @param line which of its entry's lines has it, from 0
 * @param bits those of its costliest few terms in a row
 * @param keys a hash that an equal phrase shares, and some that one shares if a word differs
 */
record Phrase(int line, int bits, List<Long> keys) {
  /** So many terms tell that a message is new. More would put the wordy ones first. */
  static final int PRICED_TERMS = 4;

  // In a shorter phrase, another word makes another message. A longer one would take many keys.
  private static final int LEAST_TERMS_TO_VARY = 5;
  private static final int MOST_TERMS_TO_VARY = 32;

  /** Returns a shape's phrases, given each term's {@linkplain Surprise#price bits}. */
  static List<Phrase> allOf(Terms terms, int[] bits) {
    List<Phrase> phrases = new ArrayList<>();
    int line = 0;
    int first = -1;
    int last = -1;
    for (int i = 0; i < bits.length; i++) {
      line += terms.isLineFeed(i) ? 1 : 0;
      if (bits[i] != Surprise.KNOWN) {
        first = first < 0 ? i : first;
        last = i;
      }
      if (first >= 0 && (terms.end(i) == Shapes.BREAK || i + 1 == bits.length)) {
        phrases.add(new Phrase(line, costliest(bits, first, last), keys(terms, first, last)));
        first = -1;
      }
    }
    return phrases;
  }

  private static int costliest(int[] bits, int first, int last) {
    int most = 0;
    for (int i = first, sum = 0; i <= last; i++) {
      sum += Math.max(0, bits[i]);
      sum -= i - PRICED_TERMS < first ? 0 : Math.max(0, bits[i - PRICED_TERMS]);
      most = Math.max(most, sum);
    }
    return most;
  }

  private static List<Long> keys(Terms terms, int from, int last) {
    // Whether a logger's name ahead of the message is new depends on the thread's ahead of that.
    int first =
        from < last && !Terms.isWord(terms.text(from)) && Terms.isWord(terms.text(from + 1))
            ? from + 1
            : from;
    long whole = 0;
    for (int i = first; i <= last; i++) {
      whole += Terms.combine(terms.hash(i), i - first);
    }
    List<Long> keys = new ArrayList<>(List.of(whole));
    int count = last - first + 1;
    if (count >= LEAST_TERMS_TO_VARY && count <= MOST_TERMS_TO_VARY) {
      // The first word is more often the subject than a value.
      for (int i = first + 1; i <= last; i++) {
        keys.add(whole - Terms.combine(terms.hash(i), i - first) + Terms.combine(1, i - first));
      }
    }
    return keys;
  }
}
