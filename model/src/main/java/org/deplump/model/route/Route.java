package org.deplump.model.route;

import org.deplump.model.writer.frozen.Dialect;
import org.jspecify.annotations.Nullable;

/** The ways to code a block. Their numbers are in the code. */
public enum Route {
  BYTES(0, null),
  COPY(1, null),
  WORDS(2, null),
  LOG(3, Dialect.LOG),
  TABS(4, Dialect.TABS),
  SEMICOLONS(5, Dialect.SEMICOLONS),
  BARS(6, Dialect.BARS),
  COMMAS(7, Dialect.COMMAS);

  static final int BITS = 3;

  private static final Route[] BY_NUMBER = values();

  final int number;

  /** How the field model cuts the block, if it is the one to code it. */
  public final @Nullable Dialect dialect;

  Route(int number, @Nullable Dialect dialect) {
    this.number = number;
    this.dialect = dialect;
  }

  public static Route of(int number) {
    return BY_NUMBER[number];
  }

  public static Route of(Dialect dialect) {
    return switch (dialect) {
      case LOG -> LOG;
      case TABS -> TABS;
      case SEMICOLONS -> SEMICOLONS;
      case BARS -> BARS;
      case COMMAS -> COMMAS;
    };
  }
}
