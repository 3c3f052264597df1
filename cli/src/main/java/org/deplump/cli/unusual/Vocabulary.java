package org.deplump.cli.unusual;

/**
 * The words of the past, in any case. Those in {@code lockTimeout} and {@code a.b_c} count apart.
 */
final class Vocabulary {
  private static final int CASE_BIT = 0x20;

  private final Tally words = new Tally();

  void learn(String term) {
    visit(term, /* learns= */ true);
  }

  int newWordsIn(String term) {
    return visit(term, /* learns= */ false);
  }

  /** A term ends with a space or a break, and so its last word ends too. */
  private int visit(String term, boolean learns) {
    int unknown = 0;
    long word = 0;
    char before = ' ';
    for (int at = 0; at < term.length(); at++) {
      char c = term.charAt(at);
      boolean isLetter = c >= 0x80 || Character.isLetter(c);
      if (word != 0 && (!isLetter || (c <= 'Z' && before >= 'a'))) {
        unknown += (learns ? words.add(word, 1) : words.get(word) == 0) ? 1 : 0;
        word = 0;
      }
      word = isLetter ? Terms.combine(word, c < 0x80 ? c | CASE_BIT : c) : 0;
      before = c;
    }
    return unknown;
  }
}
