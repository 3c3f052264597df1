package org.deplump.bench.words.model;

import org.deplump.bench.words.text.Text;
import org.deplump.bench.words.text.Vocabulary;
import org.deplump.model.format.memoizer.paper.SentenceMemoizer;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/** UKN or 1PF, after one pass over the training text. */
public final class Memoizer implements WordModel {
  private final SentenceMemoizer memoizer;

  public Memoizer(SentenceMemoizer untrained, Text training) {
    this.memoizer = untrained;
    memoizer.tree().startSentence();
    for (int position = 0; position < training.length(); position++) {
      memoizer.learn(training.token(position));
      if (training.token(position) == Vocabulary.END) {
        memoizer.tree().startSentence();
      }
    }
  }

  @Override
  public SentenceTree tree() {
    return memoizer.tree();
  }

  @Override
  public double probability(Context context, int word) {
    return memoizer.probability(context, word);
  }
}
