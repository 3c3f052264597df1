package org.deplump.model.format.comparison.textbook;

/** A model that gives every possible next symbol a probability. Predicting never changes it. */
public interface SymbolModel {
  /** Adds the next symbol's distribution to {@code masses}. */
  void predict(Masses masses);

  /** Returns the probability that {@link #predict} gives one symbol. */
  double probability(int symbol);

  /** Returns whether {@link #learn} may be called with the symbol. True after {@link #clear}. */
  boolean hasRoomFor(int symbol);

  /** Appends a symbol to the sequence. */
  void learn(int symbol);

  /** Forgets the sequence, and keeps the memory. */
  void clear();
}
