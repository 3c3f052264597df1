package org.deplump.model.format.comparison.ngram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deplump.model.Models;
import org.deplump.model.Strings;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.junit.jupiter.api.Test;

class NgramModelTest {
  @Property(seed = "1", tries = 50)
  void predictsAsTheDefinitions(
      @ForAll(supplier = Strings.class) String text, @ForAll @IntRange(max = 9) int order) {
    assertAgree("ppm:escape=C,order=" + order, order, naive -> naive.ppm(false), text);
    assertAgree("ppm:escape=D,order=" + order, order, naive -> naive.ppm(true), text);
    assertAgree("kn:order=" + order, order, naive -> naive.kneserNey(false), text);
    assertAgree("mkn:order=" + order, order, naive -> naive.kneserNey(true), text);
  }

  @Property(seed = "1", tries = 8)
  void predictsAsTheDefinitionsAtAnyLength(@ForAll(supplier = Strings.class) String text) {
    String repeats = text + "x" + text + text;
    assertAgree("kn:order=inf", Integer.MAX_VALUE, naive -> naive.kneserNey(false), repeats);
    assertAgree("mkn:order=inf", Integer.MAX_VALUE, naive -> naive.kneserNey(true), repeats);
  }

  @Test
  void countsStayExactPastWhatAnEdgeHolds() {
    SymbolModel model = Models.create("ppm:order=2,escape=C");
    for (int i = 0; i < 100_002; i++) {
      model.learn('a');
    }
    assertThat(model.probability('a')).isCloseTo(100_000 / 100_001.0, within(1e-15));
  }

  private static void assertAgree(
      String spec, int order, Function<NaiveNgrams, double[]> definition, String text) {
    SymbolModel fast = Models.create(spec);
    NaiveNgrams naive = new NaiveNgrams(order);
    for (int i = 0; i < text.length(); i++) {
      char symbol = text.charAt(i);
      assertArrayEquals(definition.apply(naive), Models.distribution(fast), 1e-10, spec);
      naive.learn(symbol);
      fast.learn(symbol);
    }
  }
}
