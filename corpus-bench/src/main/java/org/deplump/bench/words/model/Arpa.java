package org.deplump.bench.words.model;

import static org.deplump.bench.words.text.Vocabulary.BEGIN_MARK;
import static org.deplump.bench.words.text.Vocabulary.END;
import static org.deplump.bench.words.text.Vocabulary.UNKNOWN;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.deplump.bench.words.text.Vocabulary;
import org.deplump.model.format.memoizer.tree.Context;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/**
 * Writes a finite Kneser-Ney model in the ARPA format. A line holds an N-gram's interpolated
 * probability, its words, and its back-off if it is also a context; the numbers are logs to base
 * 10.
 */
public final class Arpa {
  /** The format's custom for the log of the probability of the begin mark. */
  private static final double NEVER = -99;

  private final KneserNey model;
  private final SentenceTree tree;
  private final Vocabulary vocabulary;
  private final Writer out;

  /** How many N-grams each section has. Orders that no sentence is long enough for get none. */
  private final long[] sections;

  private Arpa(KneserNey model, Vocabulary vocabulary, Writer out) {
    this.model = model;
    this.tree = model.tree();
    this.vocabulary = vocabulary;
    this.out = out;
    this.sections =
        IntStream.rangeClosed(1, model.order())
            .mapToLong(order -> order == 1 ? vocabulary.size() + 1 : model.ngrams().distinct(order))
            .takeWhile(ngrams -> ngrams > 0)
            .toArray();
  }

  public static void write(KneserNey model, Vocabulary vocabulary, Writer out) throws IOException {
    try {
      new Arpa(model, vocabulary, out).writeAll();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void writeAll() {
    writeLine("\\data\\");
    for (int order = 1; order <= sections.length; order++) {
      writeLine("ngram " + order + "=" + sections[order - 1]);
    }
    for (int order = 1; order <= sections.length; order++) {
      writeLine("\n\\" + order + "-grams:");
      if (order == 1) {
        writeNgram(tree.empty(), "", UNKNOWN);
        writeLine(NEVER + "\t" + BEGIN_MARK + (sections.length > 1 ? backOff(tree.start()) : ""));
      }
      model.ngrams().forEachContext(order - 1, this::writeFollowers);
    }
    writeLine("\n\\end\\");
  }

  private void writeFollowers(Context context, int[] words) {
    StringBuilder prefix = new StringBuilder();
    for (int word : words) {
      prefix.append(word == Ngrams.BEGIN ? BEGIN_MARK : vocabulary.spelling(word)).append(' ');
    }
    for (int word : tree.followers(context)) {
      writeNgram(context, prefix, word);
    }
  }

  private void writeNgram(Context context, CharSequence prefix, int word) {
    boolean continues = word != END && word != UNKNOWN && context.length() + 1 < sections.length;
    String ngram = prefix + vocabulary.spelling(word);
    String backOff = continues ? backOff(tree.after(context, word)) : "";
    writeLine(log(model.probability(context, word)) + "\t" + ngram + backOff);
  }

  private String backOff(Context context) {
    return "\t" + log(model.backOff(context));
  }

  /** The format's readers keep floats. */
  private static float log(double value) {
    return (float) Math.log10(value);
  }

  private void writeLine(String line) {
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
