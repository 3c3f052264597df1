package org.deplump.model.format.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LogisticTest {
  @Test
  void logitsAreAsAccurateAsTheyClaim() {
    for (float odds = 1e-9f; odds < 1e9f; odds *= 1.013f) {
      float exact = (float) (Math.log(odds) / Math.log(2));
      assertThat(Logistic.logit(3 * odds, 3)).isCloseTo(exact, within(0.008f));
      assertThat(Logistic.roughLogit(3 * odds, 3)).isCloseTo(exact, within(0.09f));
    }
  }

  @Test
  void everyLogitHasACodableProbability() {
    assertThat(Logistic.probability(3)).isCloseTo(8f / 9, within(1e-6f));
    for (float logit : new float[] {-1e30f, 1e30f, Float.NaN, Float.POSITIVE_INFINITY}) {
      assertThat(Logistic.probability(logit)).isBetween(9e-7f, 1 - 9e-7f);
    }
  }
}
