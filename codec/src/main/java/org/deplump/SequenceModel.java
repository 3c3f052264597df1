package org.deplump;

import java.util.Objects;
import org.deplump.model.TextbookSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;

/**
 * A textbook model to experiment with: feed it symbols, and read what it expects next. It starts
 * small and grows with the sequence. Not safe for use by several threads.
 */
public final class SequenceModel {
  private final SymbolModel model;
  private final int symbolBits;
  private final long memory;
  private long length;

  /**
   * Starts a model that may fill nearly the whole heap.
   *
   * @param spec the model and its settings
   */
  public SequenceModel(TextbookSpec spec) {
    this(spec, Long.MAX_VALUE);
  }

  SequenceModel(TextbookSpec spec, long memoryLimit) {
    TextbookRecipe recipe = Recipes.textbook(Objects.requireNonNull(spec, "spec"));
    this.memory = Math.min(memoryLimit, Runtime.getRuntime().maxMemory() / 16 * 15);
    this.model = recipe.newModel(recipe.capacity(memory));
    this.symbolBits = spec.alphabetBits();
  }

  /** {@return how many different symbols there are: 256 or 65,536, numbered from 0} */
  public int alphabetSize() {
    return 1 << symbolBits;
  }

  /**
   * Predicts one symbol, more quickly than {@link #distribution} does.
   *
   * @param symbol from 0 to {@code alphabetSize() - 1}; mask a byte with {@code 0xFF}
   * @return the probability that it comes next, which is never 0
   * @throws IllegalArgumentException if the symbol is not in the alphabet
   */
  public double probability(int symbol) {
    return model.probability(checked(symbol));
  }

  /**
   * Predicts every symbol.
   *
   * @return a new array, by symbol, of positive probabilities that sum to 1
   */
  public double[] distribution() {
    Masses masses = new Masses(symbolBits);
    masses.collect(model, 0, 0);
    return masses.toArray();
  }

  /**
   * Appends a symbol to the sequence.
   *
   * @param symbol from 0 to {@code alphabetSize() - 1}; mask a byte with {@code 0xFF}
   * @throws IllegalArgumentException if the symbol is not in the alphabet
   * @throws ModelFullException if there is no room for it; the model is then unchanged
   */
  public void learn(int symbol) throws ModelFullException {
    if (!model.hasRoomFor(checked(symbol))) {
      throw new ModelFullException(length, memory);
    }
    model.learn(symbol);
    length++;
  }

  private int checked(int symbol) {
    if (symbol < 0 || symbol >= alphabetSize()) {
      throw new IllegalArgumentException(
          "a symbol must be from 0 to " + (alphabetSize() - 1) + ", not " + symbol);
    }
    return symbol;
  }
}
