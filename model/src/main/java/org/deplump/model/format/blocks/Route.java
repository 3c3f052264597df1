package org.deplump.model.format.blocks;

/** The ways to code a block. */
public enum Route {
  BYTES(0),
  COPY(1),
  WORDS(2),
  FIELDS(3),

  // The block is narrowed, and what comes of that is cut into blocks of the three models.
  UTF_16LE(4),
  UTF_16BE(5);

  private static final Route[] BY_NUMBER = values();

  /** Stands for the route in the code. */
  final int number;

  Route(int number) {
    this.number = number;
  }

  /** Only a damaged code has a number of no route, and its chunk's check will fail. */
  static Route of(int number) {
    return number < BY_NUMBER.length ? BY_NUMBER[number] : BYTES;
  }

  boolean isUtf16() {
    return this == UTF_16LE || this == UTF_16BE;
  }
}
