package org.deplump.model.writer.frozen;

import org.deplump.model.fields.Lexer;

/** The ways to cut lines into fields. */
public enum Dialect {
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

  int separator() {
    return separator;
  }

  /** Returns a lexer for a block that ends at {@code limit}. */
  public Lexer lexer(byte[] data, int limit) {
    return this == LOG ? new LogLexer(data, limit) : new TableLexer(data, limit, separator);
  }
}
