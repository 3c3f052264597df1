package org.deplump.model.format.blocks;

/** The ways to code a block. */
public enum Route {
  BYTES(0),
  COPY(1),
  WORDS(2),
  FIELDS(3),

  // The block is narrowed, and what comes of that is cut into blocks of the three models.
  UTF_16LE(4),
  UTF_16BE(5),
  /** Columns under the plans that the code gives. Kind 4 has no such route. */
  PLANNED(6);

  private static final Route[] BY_NUMBER = values();

  /** Stands for the route in the code. */
  final int number;

  Route(int number) {
    this.number = number;
  }

  /** A number that is no route of the kind stands for the byte model. */
  static Route of(int number, boolean hasPlans) {
    return number < (hasPlans ? BY_NUMBER.length : PLANNED.number) ? BY_NUMBER[number] : BYTES;
  }

  boolean hasTokens() {
    return this == WORDS || this == FIELDS || this == PLANNED;
  }

  boolean isUtf16() {
    return this == UTF_16LE || this == UTF_16BE;
  }
}
