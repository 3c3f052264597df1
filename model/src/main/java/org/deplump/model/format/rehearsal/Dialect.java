package org.deplump.model.format.rehearsal;

import org.deplump.model.format.fields.Cut;
import org.deplump.model.format.fields.Lexer;

/** Kind 3's ways to cut lines into fields. Kind 4 numbers its rehearsals in this order. */
public enum Dialect implements Cut {
  /** Logs and JSON, where the glue is words or keys. */
  LOG(0),
  TABS('\t'),
  SEMICOLONS(';'),
  BARS('|'),
  COMMAS(',');

  private final int separator;

  Dialect(int separator) {
    this.separator = separator;
  }

  public int separator() {
    return separator;
  }

  @Override
  public Lexer lexer(byte[] data, int from, int to) {
    return lexer(data, to);
  }

  /** Returns a lexer for a block that ends at {@code limit}. */
  public Lexer lexer(byte[] data, int limit) {
    return this == LOG
        ? new FrozenLogLexer(data, limit)
        : new FrozenTableLexer(data, limit, separator);
  }
}
