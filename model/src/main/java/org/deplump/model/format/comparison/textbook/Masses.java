package org.deplump.model.format.comparison.textbook;

import java.util.Arrays;

/**
 * Collects a prediction about some bits of the next symbol, given the bits below them. Coding a
 * 16-bit symbol a byte at a time then takes two sums over the symbols seen, and none over all
 * 65,536.
 */
public final class Masses {
  private final double[] options;
  private int knownBits;
  private int known;
  private double ofEveryOption;

  /** Collects the probabilities of the values of {@code optionBits} bits. */
  public Masses(int optionBits) {
    this.options = new double[1 << optionBits];
  }

  /** Asks the model about the symbols whose lowest {@code knownBits} bits are {@code known}. */
  public void collect(SymbolModel model, int knownBits, int known) {
    this.knownBits = knownBits;
    this.known = known;
    ofEveryOption = 0;
    Arrays.fill(options, 0);
    model.predict(this);
  }

  /** Returns the probability that the symbol has the known bits, and then the option's. */
  public double get(int option) {
    return options[option] + ofEveryOption;
  }

  /** Returns {@link #get} for each option. */
  public double[] toArray() {
    double[] all = new double[options.length];
    Arrays.setAll(all, this::get);
    return all;
  }

  public void add(int symbol, double mass) {
    if ((symbol & ((1 << knownBits) - 1)) == known) {
      options[(symbol >>> knownBits) & (options.length - 1)] += mass;
    }
  }

  /** Shares {@code mass} equally among the whole alphabet. */
  public void addUniform(double mass) {
    ofEveryOption += mass / (options.length << knownBits);
  }
}
