package org.deplump.bench.words;

import java.util.OptionalInt;
import org.deplump.bench.words.model.KneserNey;
import org.deplump.bench.words.model.Memoizer;
import org.deplump.bench.words.model.WordModel;
import org.deplump.bench.words.plre.Plre;
import org.deplump.model.OnePfSpec;
import org.deplump.model.UknSpec;
import org.deplump.model.format.memoizer.paper.SentenceMemoizer;

/** A model of words, under the name that the user gave it. An order counts the predicted word. */
sealed interface WordSpec {
  String name();

  int order();

  WordModel train(Experiment texts);

  /** Returns whether training needs the held-out text. */
  default boolean isTuned() {
    return false;
  }

  record Ukn(String name, UknSpec settings) implements WordSpec {
    @Override
    public int order() {
      return KneserNey.UNBOUNDED;
    }

    @Override
    public WordModel train(Experiment texts) {
      return new Memoizer(SentenceMemoizer.of(settings, texts.vocabulary().size()), texts.train());
    }
  }

  record OnePf(String name, OnePfSpec settings) implements WordSpec {
    @Override
    public int order() {
      return KneserNey.UNBOUNDED;
    }

    @Override
    public WordModel train(Experiment texts) {
      return new Memoizer(SentenceMemoizer.of(settings, texts.vocabulary().size()), texts.train());
    }
  }

  record Kn(String name, int order, boolean modified) implements WordSpec {
    @Override
    public KneserNey train(Experiment texts) {
      return new KneserNey(texts.train(), texts.vocabulary().size(), order, modified);
    }
  }

  /** A rank that is not given is chosen on the held-out text, the bigram's first. */
  record Ensemble(String name, int order, OptionalInt bigramRank, OptionalInt trigramRank)
      implements WordSpec {
    @Override
    public boolean isTuned() {
      return bigramRank.isEmpty() || trigramRank.isEmpty();
    }

    @Override
    public WordModel train(Experiment texts) {
      Plre plain = new Plre(new Kn(name, order, false).train(texts));
      Plre bigram = withTerm(plain, Plre.BIGRAM, bigramRank, texts);
      return withTerm(bigram, Plre.TRIGRAM, trigramRank, texts);
    }

    private static Plre withTerm(Plre model, int length, OptionalInt rank, Experiment texts) {
      return rank.isPresent()
          ? model.withRank(length, rank.getAsInt())
          : model.withBestRank(length, texts.dev().orElseThrow());
    }
  }
}
