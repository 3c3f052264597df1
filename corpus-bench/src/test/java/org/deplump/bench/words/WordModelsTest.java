package org.deplump.bench.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.deplump.bench.words.Toy.Event;
import org.deplump.bench.words.model.KneserNey;
import org.deplump.bench.words.model.Perplexity;
import org.deplump.bench.words.model.WordModel;
import org.deplump.bench.words.text.Vocabulary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordModelsTest {
  @TempDir Path temp;
  private Toy toy;
  private int size;

  @BeforeEach
  void readTexts() throws IOException {
    toy = new Toy(temp);
    size = toy.texts.vocabulary().size();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ukn",
        "1pf:particles=2",
        "kn:order=1",
        "mkn:order=3",
        "mkn:order=inf",
        "plre:order=2",
        "plre:order=3,bigram-rank=5,trigram-rank=9",
        "plre:order=4,bigram-rank=1,trigram-rank=0"
      })
  void distributionsSumToOneAndStayFrozen(String spec) {
    WordModel model = toy.train(spec);
    Perplexity before = Perplexity.of(model, toy.texts.test());
    for (Event event : toy.events(model, toy.texts.test())) {
      double[] all =
          IntStream.range(0, size)
              .mapToDouble(w -> model.probability(event.context(), w))
              .toArray();
      assertThat(Arrays.stream(all).min().orElseThrow()).isPositive();
      assertThat(Arrays.stream(all).sum()).isCloseTo(1, within(1e-9));
    }
    assertThat(Perplexity.of(model, toy.texts.test())).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3", "4", "9", "inf"})
  void kneserNeyPredictsAsItsDefinition(String order) {
    for (String name : new String[] {"kn", "mkn"}) {
      KneserNey model = (KneserNey) toy.train(name + ":order=" + order);
      assertAgree(model, naive(model, model.order()), model::discount);
    }
  }

  @Test
  void theDiscountsAreChenAndGoodmans() {
    KneserNey modified = (KneserNey) toy.train("mkn:order=3");
    KneserNey plain = (KneserNey) toy.train("kn:order=3");
    NaiveKneserNey naive = naive(modified, 3);
    for (int length = 1; length <= 2; length++) {
      for (int count = 1; count <= 3; count++) {
        assertThat(modified.discount(length, count))
            .isCloseTo(naive.estimate(length, count), within(1e-12));
        assertThat(plain.discount(length, count))
            .isCloseTo(naive.estimate(length, 1), within(1e-12));
      }
    }
  }

  @Test
  void uknIsKneserNeyWithThePapersDiscounts() {
    double[] discounts = {0.05, 0.7, 0.8, 0.82, 0.84, 0.88, 0.91, 0.92, 0.93, 0.94, 0.95};
    WordModel model = toy.train("ukn:rate=0,root-mix=0");
    assertAgree(
        model,
        naive(model, KneserNey.UNBOUNDED),
        (length, count) -> discounts[Math.min(length, discounts.length - 1)]);
  }

  @Test
  void countsOutgrowAnEdge() throws IOException {
    Files.writeString(temp.resolve("train.txt"), "a\n".repeat(70_000) + "b\n");
    KneserNey model =
        (KneserNey) new WordSpecParser().convert("kn").train(Experiment.read(temp, false));
    assertThat(model.ngrams().total(model.tree().start())).isEqualTo(70_001);
    assertThat(model.ngrams().count(model.tree().start(), Vocabulary.UNKNOWN + 1))
        .isEqualTo(70_000);
  }

  @Test
  void plreWithoutItsLowRankTermsIsKneserNey() {
    KneserNey plain = (KneserNey) toy.train("kn:order=3");
    assertAgree(toy.train("plre:bigram-rank=0,trigram-rank=0"), naive(plain, 3), plain::discount);
  }

  @Test
  void plreFindsTheClassesOfWords() {
    double mkn = Perplexity.of(toy.train("mkn"), toy.texts.dev().orElseThrow()).known();
    assertThat(Perplexity.of(toy.train("plre"), toy.texts.dev().orElseThrow()).known())
        .isLessThan(0.9 * mkn);
  }

  /** The paper's equation 1: over the training contexts, each word is expected as often as seen. */
  @ParameterizedTest
  @ValueSource(
      strings = {"plre:order=2,bigram-rank=6", "plre:order=3,bigram-rank=6,trigram-rank=5"})
  void plreKeepsTheMarginals(String spec) {
    assertThat(worstMarginal(spec)).isLessThan(1e-8);
  }

  @Test
  void mknDoesNotKeepTheMarginals() {
    assertThat(worstMarginal("mkn:order=3")).isGreaterThan(0.1);
  }

  private double worstMarginal(String spec) {
    WordModel model = toy.train(spec);
    // A first word has no trigram. It meets the bigrams with the weight that a trigram hands down.
    double firstWeight =
        spec.contains("order=3") ? ((KneserNey) toy.train("kn:order=3")).discount(2, 1) : 1;
    double[] excess = new double[size];
    for (Event event : toy.events(model, toy.texts.train())) {
      double weight = event.history().size() == 1 ? firstWeight : 1;
      excess[event.word()] -= weight;
      for (int word = 0; word < size; word++) {
        excess[word] += weight * model.probability(event.context(), word);
      }
    }
    // The paper has no unknown word, whose share is taken evenly from the rest.
    return IntStream.range(0, size)
        .filter(word -> word != Vocabulary.UNKNOWN)
        .mapToDouble(word -> Math.abs(excess[word] + excess[Vocabulary.UNKNOWN] / (size - 1)))
        .max()
        .orElseThrow();
  }

  private NaiveKneserNey naive(WordModel model, int order) {
    return new NaiveKneserNey(toy.events(model, toy.texts.train()), order, size);
  }

  private void assertAgree(
      WordModel model, NaiveKneserNey naive, ToDoubleBiFunction<Integer, Integer> discounts) {
    for (Event event : toy.events(model, toy.texts.test())) {
      assertThat(model.probability(event.context(), event.word()))
          .as("%s", event)
          .isCloseTo(naive.probability(event, discounts), withinPercentage(1e-6));
    }
  }
}
