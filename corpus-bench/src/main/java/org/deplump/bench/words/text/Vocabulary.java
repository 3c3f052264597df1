package org.deplump.bench.words.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/** Numbers what a model may predict: the end mark, the unknown word, and the training words. */
public final class Vocabulary {
  public static final int END = 0;
  public static final int UNKNOWN = 1;

  /** It is never predicted, so it has no number. */
  public static final String BEGIN_MARK = "<s>";

  private static final String END_MARK = "</s>";
  private static final String UNKNOWN_MARK = "<unk>";
  static final Set<String> MARKS = Set.of(BEGIN_MARK, END_MARK, UNKNOWN_MARK);

  private static final int MAX_SIZE = 1 << SentenceTree.SYMBOL_BITS;

  private final List<String> spellings = new ArrayList<>(List.of(END_MARK, UNKNOWN_MARK));
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Counts the end mark and the unknown word too. */
  public int size() {
    return spellings.size();
  }

  public int distinctWords() {
    return numbers.size();
  }

  public String spelling(int word) {
    return spellings.get(word);
  }

  /** Returns a word's number, or {@link #UNKNOWN}. */
  int find(String word) {
    return numbers.getOrDefault(word, UNKNOWN);
  }

  /** Returns a word's number, giving it one if need be. */
  int add(String word) throws IOException {
    if (!numbers.containsKey(word)) {
      if (size() == MAX_SIZE) {
        throw new IOException(
            String.format(
                Locale.ROOT,
                "more than the %,d distinct words that the tree holds; replace the rarest with one token",
                distinctWords()));
      }
      numbers.put(word, size());
      spellings.add(word);
    }
    return find(word);
  }
}
