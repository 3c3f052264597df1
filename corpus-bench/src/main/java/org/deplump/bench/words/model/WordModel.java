package org.deplump.bench.words.model;

import java.util.Optional;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/** A trained model of sentences, which learns no more. */
public interface WordModel {
  /** Returns the tree of its training text, which leads from context to context. */
  SentenceTree tree();

  /** Sums to 1 over the vocabulary. */
  double probability(Context context, int word);

  /** Says what training chose, if that is worth a note. */
  default Optional<String> choices() {
    return Optional.empty();
  }
}
