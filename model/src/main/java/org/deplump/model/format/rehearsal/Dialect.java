package org.deplump.model.format.rehearsal;

import org.deplump.model.format.fields.FieldSource;

/** The cuts that a reader knows: kind 3's only ones, and in this order those of a rehearsal. */
public enum Dialect implements FieldSource.Factory {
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
  public FieldSource lexer(byte[] data, int from, int to) {
    return lexer(data, to);
  }

  /** Returns a lexer for a block that ends at {@code limit}. */
  public FieldSource lexer(byte[] data, int limit) {
    return this == LOG
        ? new FrozenLogLexer(data, limit)
        : new FrozenTableLexer(data, limit, separator);
  }
}
