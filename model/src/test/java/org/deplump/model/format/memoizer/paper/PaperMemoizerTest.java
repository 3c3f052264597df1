package org.deplump.model.format.memoizer.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deplump.model.Models;
import org.deplump.model.Strings;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class PaperMemoizerTest {
  @Test
  void buildsTheTreeOfFigureOne() {
    NaiveMemoizer naive = new NaiveMemoizer(0, null);
    SymbolModel fast = Models.create("ukn:rate=0,root-mix=0");
    for (int i = 0; i < "abba".length(); i++) {
      char symbol = "abba".charAt(i);
      naive.learn(symbol, 0);
      fast.learn(symbol);
    }
    assertThat(naive.counts('a', 'b'))
        .isEqualTo(
            Map.of(
                "", List.of(2, 2),
                "a", List.of(0, 1),
                "b", List.of(1, 1),
                "ab", List.of(0, 1),
                "abb", List.of(1, 0),
                "abba", List.of(0, 0)));
    // The next context hangs from "a", which has seen one b.
    double atRoot = (2 - 0.05) / 4 + 0.05 * 2 / 4 / 256;
    assertThat(fast.probability('a')).isCloseTo(0.7 * atRoot, within(1e-15));
    assertThat(fast.probability('b')).isCloseTo(0.3 + 0.7 * atRoot, within(1e-15));
  }

  @Property(seed = "1", tries = 40)
  void uknPredictsAsAlgorithmOne(@ForAll(supplier = Strings.class) String text) {
    assertAgree("ukn:rate=0,root-mix=0", new NaiveMemoizer(0, null), 0, text);
    assertAgree("ukn:rate=0.001,root-mix=0.1", new NaiveMemoizer(0.1, null), 0.001, text);
  }

  @Property(seed = "1", tries = 40)
  void onePfPredictsAsAlgorithmOne(@ForAll(supplier = Strings.class) String text) {
    assertAgree("1pf:seed=7", new NaiveMemoizer(0.01, new SplitMix64(7)), 1e-4, text);
  }

  @Property(seed = "1", tries = 40)
  void gradientsAgreeWithFiniteDifferences(@ForAll(supplier = Strings.class) String text) {
    double rate = 1e-6;
    NaiveMemoizer naive = new NaiveMemoizer(0.01, null);
    Store store = new Store(Capacity.of(0, Byte.SIZE, 0), ContextTree.UNBOUNDED);
    Discounts discounts = new Discounts();
    PaperMemoizer fast = new PaperMemoizer(store, new SingleTables(store), discounts, rate, 0.01);
    for (int i = 0; i < text.length(); i++) {
      char symbol = text.charAt(i);
      double[] expected = naive.gradient(symbol);
      double[] before = naive.discounts.clone();
      naive.learn(symbol, 0);
      fast.learn(symbol);
      for (int depth = 0; depth < before.length; depth++) {
        naive.discounts[depth] = discounts.between(depth - 1, depth);
        assertThat((naive.discounts[depth] - before[depth]) / rate)
            .isCloseTo(expected[depth], within(1e-6));
      }
    }
  }

  @Test
  void theSeedDecidesTheDrawsAndParticlesAverageThem() {
    byte[] text = Samples.prose(20_000, 1);
    double bits = Models.logLoss("1pf", text);
    assertThat(Models.logLoss("1pf", text)).isEqualTo(bits);
    assertThat(Models.logLoss("1pf:seed=1", text)).isNotEqualTo(bits);
    assertThat(Models.logLoss("1pf:particles=8", text)).isLessThan(bits * 0.997);
  }

  @Test
  void countsStayExactPastWhatAnEdgeHolds() {
    SymbolModel model = Models.create("ukn:rate=0,root-mix=1");
    for (int first = 0; first < 256; first++) {
      for (int second = 0; second < 256; second++) {
        model.learn(first);
        model.learn(second);
      }
    }
    // Every byte has followed every byte, and 0 has also followed nothing.
    double total = 256 * 256 + 1;
    assertThat(model.probability(0)).isCloseTo(257 / total, within(1e-15));
    assertThat(model.probability(9)).isCloseTo(256 / total, within(1e-15));
  }

  private static void assertAgree(String spec, NaiveMemoizer naive, double rate, String text) {
    SymbolModel fast = Models.create(spec);
    for (int i = 0; i < text.length(); i++) {
      char symbol = text.charAt(i);
      assertArrayEquals(naive.distribution(), Models.distribution(fast), 1e-9, spec);
      naive.learn(symbol, rate);
      fast.learn(symbol);
    }
  }
}
