package org.deplump.model.route;

/** The ways to code a block. Their numbers are in the code. */
public enum Route {
  BYTES(0),
  COPY(1),
  WORDS(2),
  LOG(3),
  TABS(4),
  SEMICOLONS(5),
  BARS(6),
  COMMAS(7);

  static final int BITS = 3;

  private static final Route[] BY_NUMBER = values();

  final int number;

  Route(int number) {
    this.number = number;
  }

  static Route of(int number) {
    return BY_NUMBER[number];
  }
}
