package org.deplump.model.format.memoizer.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FragmenterTest {
  private final Fragmenter fragmenter = new Fragmenter(new SplitMix64(1));

  /** The pieces are the tables of the lower restaurant, and the customers of the upper one. */
  @ParameterizedTest
  @CsvSource({"2, 1, 0.5, 0.5", "9, 1, 0.3, 0.8", "12, 4, 0.9, 0.6", "30, 11, 0.8, 0.9"})
  void drawsFromThePosteriorOfTwoRestaurants(
      int customers, int tables, double upper, double lower) {
    double[] expected = new double[customers + 1];
    Arrays.setAll(
        expected, pieces -> chances(customers, lower)[pieces] * chances(pieces, upper, tables));
    double total = Arrays.stream(expected).sum();
    Arrays.setAll(expected, pieces -> expected[pieces] / total);

    int draws = 40_000;
    double[] drawn = new double[customers + 1];
    for (int i = 0; i < draws; i++) {
      drawn[fragmenter.pieces(customers, tables, upper * lower, lower)] += 1.0 / draws;
    }
    assertThat(drawn).containsExactly(expected, within(0.008));
  }

  @Test
  void breaksHugeCountsWithinTheirBounds() {
    assertThat(fragmenter.pieces(1_000_000, 50_000, 0.5, 0.8)).isStrictlyBetween(50_000, 1_000_000);
    assertThat(fragmenter.pieces(1_000_000, 50_000, 0.5, 0.5)).isEqualTo(50_000);
  }

  private static double chances(int customers, double discount, int tables) {
    return tables > customers ? 0 : chances(customers, discount)[tables];
  }

  /** Returns the distribution of the number of tables in a restaurant with no concentration. */
  private static double[] chances(int customers, double discount) {
    double[] chances = new double[customers + 2];
    chances[1] = 1;
    for (int seated = 1; seated < customers; seated++) {
      for (int tables = seated; tables >= 1; tables--) {
        double opening = chances[tables] * tables * discount / seated;
        chances[tables + 1] += opening;
        chances[tables] -= opening;
      }
    }
    return chances;
  }
}
