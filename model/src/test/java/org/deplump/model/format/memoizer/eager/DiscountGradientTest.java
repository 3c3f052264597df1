package org.deplump.model.format.memoizer.eager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.memoizer.tree.Nodes;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

/** Compares the quick sums with the formula in {@link PathDiscounts}, evaluated by recursion. */
class DiscountGradientTest {
  private final EagerMemoizer memoizer = new EagerMemoizer(8, 1 << 20);
  private final Nodes nodes = memoizer.tree().nodes();

  @Test
  void aWholeBlendIsTheFormula() {
    PathDistribution blend = new PathDistribution(memoizer);
    for (byte next : Samples.prose(2000, 1)) {
      int context = memoizer.tree().context();
      int[] masses = new int[EagerMemoizer.SYMBOLS];
      blend.addShares(blend.climb(context, 0, masses), masses);

      double blended =
          (masses[next] + blend.rest() / EagerMemoizer.SYMBOLS) / PathDistribution.WHOLE;
      assertThat(blended).isCloseTo(probability(context, next), withinPercentage(1));
      memoizer.update(next);
    }
  }

  @Test
  void aStepMakesItsSymbolLikelier() {
    DiscountGradient gradient = new DiscountGradient(nodes, memoizer.smoothing());
    byte[] text = Samples.prose(2000, 2);
    int gains = 0;
    for (byte next : text) {
      int context = memoizer.tree().context();
      double before = probability(context, next);
      gradient.learn(context, next);
      gains += probability(context, next) > before ? 1 : 0;
      memoizer.update(next);
    }
    // The rest are steps that were clamped, or that the shortened climb misled.
    assertThat(gains).isGreaterThan(text.length * 97 / 100);
  }

  private double probability(int node, int symbol) {
    if (node == NONE) {
      return 1.0 / EagerMemoizer.SYMBOLS;
    }
    PathDiscounts smoothing = memoizer.smoothing();
    int kind = EagerMemoizer.kindOf(nodes, node);
    int edge = nodes.find(node, symbol);
    double own = edge == NONE ? 0 : nodes.count(edge) - smoothing.discount(kind);
    own += edge == nodes.firstEdge(node) ? smoothing.recency(kind) : 0;
    double passedOn = smoothing.concentration(kind) + smoothing.discount(kind) * nodes.fanOut(node);
    return (own + passedOn * probability(nodes.parent(node), symbol))
        / (nodes.total(node) + smoothing.concentration(kind) + smoothing.recency(kind));
  }
}
