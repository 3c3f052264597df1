package org.deplump.model;

/**
 * A model with its settings: an immutable value whose {@code toString()} is its spec, such as
 * {@code best} or {@code ppm:order=5,escape=D}. Later releases may add kinds.
 */
public sealed interface ModelSpec permits Level, PinnedLevel, BoundedLevel, TextbookSpec {
  /**
   * Reads a spec. Case, and spaces around names and values, do not matter.
   *
   * @param spec a model's name, then optionally a colon and {@code name=value} pairs with commas
   * @return the model that it names
   * @throws IllegalArgumentException for a wrong name or value, saying what is allowed
   */
  static ModelSpec parse(String spec) {
    return SpecParser.parse(spec);
  }
}
