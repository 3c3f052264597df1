package org.deplump.bench.words.model;

import static org.deplump.bench.words.text.Vocabulary.END;
import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import java.util.function.BiConsumer;
import org.deplump.bench.words.text.Text;
import org.deplump.model.format.comparison.ngram.CountsOfCounts;
import org.deplump.model.format.comparison.textbook.Counts;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.Nodes;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/**
 * Kneser-Ney's counts of a text. The longest N-grams, and those that start a sentence, count their
 * occurrences. The others count the different words that come before them.
 */
public final class Ngrams {
  /** Stands for the begin mark among the words of a context. */
  static final int BEGIN = -1;

  private final SentenceTree tree;
  private final Nodes nodes;
  private final Counts counts;

  /** Counts contexts of up to {@code maxLength} words, and tells {@code statistics} as it goes. */
  Ngrams(Text text, int vocabularySize, int maxLength, CountsOfCounts statistics) {
    this.tree = new SentenceTree(maxLength);
    Store store = new Store(tree, vocabularySize, 1);
    this.nodes = store.nodes();
    this.counts = new Counts(store);
    for (int position = 0; position < text.length(); ) {
      tree.startSentence();
      for (int word = BEGIN, past = 1; word != END; past++) {
        word = text.token(position++);
        int holder = store.append(word);
        int seenAt = holder == NONE ? -1 : nodes.depth(holder);
        if (holder != NONE) {
          statistics.promote(seenAt, counts.increment(holder, word));
        }
        statistics.addSingletons(seenAt + 1, Math.min(maxLength, past));
        store.advance();
      }
    }
  }

  public SentenceTree tree() {
    return tree;
  }

  public int count(Context context, int word) {
    if (!context.isNode()) {
      return tree.hasSeen(context, word) ? 1 : 0;
    }
    int edge = nodes.find(context.node(), word);
    return edge == NONE ? 0 : counts.count(context.node(), edge);
  }

  /** Returns the sum of the context's counts. */
  public int total(Context context) {
    return context.isNode() ? counts.total(context.node()) : tree.fanOut(context);
  }

  /**
   * Gives each context of a length to {@code action}, with its words in an array that is reused.
   */
  public void forEachContext(int length, BiConsumer<Context, int[]> action) {
    int[] words = new int[length];
    extend(tree.empty(), words, action);
    if (length > 0) {
      words[0] = BEGIN;
      extend(tree.start(), words, action);
    }
  }

  /** Returns how many different N-grams have {@code order} words. */
  long distinct(int order) {
    long[] sum = {0};
    forEachContext(order - 1, (context, words) -> sum[0] += tree.fanOut(context));
    return sum[0];
  }

  private void extend(Context context, int[] words, BiConsumer<Context, int[]> action) {
    if (context.length() == words.length) {
      action.accept(context, words);
      return;
    }
    for (int word : tree.followers(context)) {
      if (word != END) {
        words[context.length()] = word;
        extend(tree.after(context, word), words, action);
      }
    }
  }
}
