package org.deplump.model.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.arith.SilentCoder;
import org.deplump.model.Models;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.comparison.textbook.SymbolPredictor;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;
import org.deplump.model.format.core.Predictor;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a model that shows its distribution must also do. */
abstract class TextbookContract extends PredictorContract {
  private static final long SMALL_MEMORY = 2 << 20;

  private final TextbookRecipe textbook = (TextbookRecipe) recipe;
  private final int symbolBits = textbook.settings().alphabetBits();

  TextbookContract(String spec) {
    super(spec);
  }

  /** The model's own probabilities, so that rounding them counts against the coder. */
  @Override
  double logLoss(byte[] data) {
    return Models.logLoss(recipe.spec(), data);
  }

  @Test
  void givesEverySymbolAPositiveShareOfOne() {
    SymbolModel model = Models.create(recipe.spec());
    Masses masses = new Masses(symbolBits);
    int[] symbols = Models.symbols(medley(1500), symbolBits);
    int stride = symbolBits == Byte.SIZE ? 7 : 101;
    for (int i = 0; i < symbols.length; i++) {
      if (i < 3 || i % stride == 0) {
        masses.collect(model, 0, 0);
        DoubleSummaryStatistics all =
            IntStream.range(0, 1 << symbolBits).mapToDouble(masses::get).summaryStatistics();
        double predicted = masses.get(symbols[i]);
        assertThat(all.getMin()).isPositive();
        assertThat(all.getSum()).isCloseTo(1, within(1e-12));
        assertThat(model.probability(symbols[i])).isCloseTo(predicted, within(predicted * 1e-9));
      }
      model.learn(symbols[i]);
    }
  }

  @Test
  void neverPlansForMoreThanItsBudget() {
    for (long memory = SMALL_MEMORY; memory < 1L << 42; memory += memory / 3) {
      assertThat(textbook.capacity(memory).memoryNeeded(Long.MAX_VALUE)).isBetween(0L, memory);
    }
  }

  @Test
  void goesOnAfterItFills() {
    Capacity small = textbook.capacity(SMALL_MEMORY);
    int particles = small.particles();
    for (Capacity tiny :
        List.of(
            new Capacity(symbolBits, particles, 1024, small.arenaInts(), small.rows()),
            new Capacity(symbolBits, particles, small.sequenceBytes(), 3000, small.rows()),
            new Capacity(symbolBits, particles, small.sequenceBytes(), small.arenaInts(), 900))) {
      assertRestoresWithin(tiny, medley(700));
    }
  }

  @Test
  @Tag("slow")
  void fillsASmallBudgetManyTimesWithoutPassingIt() {
    Capacity capacity = textbook.capacity(SMALL_MEMORY);
    for (byte[] data : List.of(brokenRun(), coinFlips(140_000), Samples.random(20_000, 1))) {
      assertRestoresWithin(capacity, data);
    }
  }

  private void assertRestoresWithin(Capacity capacity, byte[] data) {
    byte[] code = encode(predictor(capacity), data, 999);
    assertThat(decode(predictor(capacity), code, data.length, 999)).isEqualTo(data);
    Runnable work = () -> predictor(capacity).code(SilentCoder.INSTANCE, data, 0, data.length);
    assertThat(bytesAllocatedBy(work)).isLessThanOrEqualTo(capacity.memoryNeeded(data.length));
  }

  private Predictor predictor(Capacity capacity) {
    return new SymbolPredictor(textbook.newModel(capacity), symbolBits);
  }
}
