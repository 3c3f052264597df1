package org.deplump.model.format.memoizer.paper;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.comparison.textbook.SymbolModel;

/** Algorithm 1 of Gasthaus, Wood and Teh (2010), with the refinements of its second footnote. */
final class PaperMemoizer implements SymbolModel {
  private static final int NO_SYMBOL = -1;

  private final Store store;
  private final Seating seating;
  private final Discounts discounts;
  private final double rate;
  private final Path path;
  private final double particleShare;

  /**
   * The symbol whose probability and slopes are at hand, since scoring asks and then teaches. Only
   * scoring sets it ahead of {@link #learn}, which would work out the same values.
   */
  private int evaluated = NO_SYMBOL;

  private double probability;

  PaperMemoizer(Store store, Seating seating, Discounts discounts, double rate, double rootMix) {
    this.store = store;
    this.seating = seating;
    this.discounts = discounts;
    this.rate = rate;
    this.path = new Path(store, seating, discounts, rootMix);
    this.particleShare = 1.0 / seating.particles();
  }

  @Override
  public void predict(Masses masses) {
    for (int particle = 0; particle < seating.particles(); particle++) {
      path.climb(store.context(), particle);
      path.predict(masses, particleShare);
    }
  }

  @Override
  public double probability(int symbol) {
    if (symbol != evaluated) {
      evaluate(symbol);
    }
    return probability;
  }

  @Override
  public boolean hasRoomFor(int symbol) {
    return store.hasRoomFor(symbol);
  }

  @Override
  public void learn(int symbol) {
    double predicted = probability(symbol);
    evaluated = NO_SYMBOL;
    int holder = store.append(symbol);
    if (holder != NONE) {
      seating.seat(holder, symbol, path);
    }
    discounts.step(rate, predicted);
    int child = store.advance();
    if (child != NONE) {
      seating.split(child);
    }
  }

  /** Keeps the discounts that it has learned. */
  @Override
  public void clear() {
    store.clear();
    evaluated = NO_SYMBOL;
  }

  private void evaluate(int symbol) {
    evaluated = symbol;
    probability = 0;
    discounts.clearSlopes();
    for (int particle = 0; particle < seating.particles(); particle++) {
      path.climb(store.context(), particle);
      probability += particleShare * path.probability(symbol);
      path.addSlopes(particleShare);
    }
  }
}
