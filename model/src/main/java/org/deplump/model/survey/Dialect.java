package org.deplump.model.survey;

import org.deplump.model.fields.Cut;
import org.deplump.model.fields.Lexer;
import org.jspecify.annotations.Nullable;

/** Kind 3's ways to cut lines into fields. Kind 4 numbers its rehearsals in this order. */
public enum Dialect implements Cut {
  /** Logs and JSON, where the glue is words or keys. */
  LOG(0, SurveyRoute.LOG),
  TABS('\t', SurveyRoute.TABS),
  SEMICOLONS(';', SurveyRoute.SEMICOLONS),
  BARS('|', SurveyRoute.BARS),
  COMMAS(',', SurveyRoute.COMMAS);

  private static final Dialect[] ALL = values();

  private final int separator;
  private final SurveyRoute route;

  Dialect(int separator, SurveyRoute route) {
    this.separator = separator;
    this.route = route;
  }

  /** Returns the dialect of a route that goes to the field model. */
  public static @Nullable Dialect of(SurveyRoute route) {
    for (Dialect dialect : ALL) {
      if (dialect.route == route) {
        return dialect;
      }
    }
    return null;
  }

  SurveyRoute route() {
    return route;
  }

  int separator() {
    return separator;
  }

  @Override
  public Lexer lexer(byte[] data, int from, int to) {
    return lexer(data, to);
  }

  /** Returns a lexer for a block that ends at {@code limit}. */
  public Lexer lexer(byte[] data, int limit) {
    return this == LOG ? new FrozenLogLexer(data, limit) : new TableLexer(data, limit, separator);
  }
}
