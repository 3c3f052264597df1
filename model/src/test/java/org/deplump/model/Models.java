package org.deplump.model;

import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;

/** Short ways for tests to drive a textbook model. */
public final class Models {
  private Models() {}

  public static SymbolModel create(String spec) {
    TextbookRecipe recipe = Recipes.textbook((TextbookSpec) ModelSpec.parse(spec));
    return recipe.newModel(recipe.capacity(TextbookRecipe.CODING_MEMORY));
  }

  /** Returns the whole symbols in {@code data}. */
  public static int[] symbols(byte[] data, int symbolBits) {
    int width = symbolBits / Byte.SIZE;
    int[] symbols = new int[data.length / width];
    for (int i = 0; i < symbols.length * width; i++) {
      symbols[i / width] |= (data[i] & 0xFF) << (Byte.SIZE * (i % width));
    }
    return symbols;
  }

  /** Returns the distribution of a model over bytes. */
  public static double[] distribution(SymbolModel model) {
    Masses masses = new Masses(Byte.SIZE);
    masses.collect(model, 0, 0);
    return masses.toArray();
  }

  /** Returns the bits that a new model owes for the whole symbols in {@code data}. */
  public static double logLoss(String spec, byte[] data) {
    SymbolModel model = create(spec);
    double nats = 0;
    for (int symbol : symbols(data, ((TextbookSpec) ModelSpec.parse(spec)).alphabetBits())) {
      nats -= Math.log(model.probability(symbol));
      model.learn(symbol);
    }
    return nats / Math.log(2);
  }
}
