package org.deplump.bench.words.model;

import static org.deplump.bench.words.text.Vocabulary.END;
import static org.deplump.bench.words.text.Vocabulary.UNKNOWN;

import org.deplump.bench.words.text.Text;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/**
 * The inverse of the geometric mean of the probabilities that a model gives to a text's tokens.
 *
 * @param known leaves the unknown words out of the mean, though not out of the contexts
 */
public record Perplexity(double all, double known) {
  public static Perplexity of(WordModel model, Text text) {
    SentenceTree tree = model.tree();
    Context context = tree.start();
    double loss = 0;
    double knownLoss = 0;
    for (int position = 0; position < text.length(); position++) {
      int word = text.token(position);
      double surprise = -Math.log(model.probability(context, word));
      loss += surprise;
      knownLoss += word == UNKNOWN ? 0 : surprise;
      context = word == END ? tree.start() : tree.after(context, word);
    }
    return new Perplexity(
        Math.exp(loss / text.length()),
        Math.exp(knownLoss / (text.length() - text.count(UNKNOWN))));
  }
}
