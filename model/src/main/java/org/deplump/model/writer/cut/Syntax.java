package org.deplump.model.writer.cut;

/** The cuts that need to know nothing of their data. */
public enum Syntax implements Cut {
  TEXT(0),
  MARKUP(0),
  YAML(0),
  SQL(0),
  TABS('\t'),
  SEMICOLONS(';'),
  BARS('|'),
  COMMAS(',');

  private final int separator;

  Syntax(int separator) {
    this.separator = separator;
  }

  /** Returns the byte between a table's cells. */
  int separator() {
    return separator;
  }

  @Override
  public Lexer lexer(byte[] data, int from, int to) {
    return switch (this) {
      case TEXT -> new TextLexer(data, to, Quoting.PLAIN);
      case MARKUP -> new MarkupLexer(data, from, to);
      case YAML -> new YamlLexer(data, to);
      case SQL -> new SqlLexer(data, to);
      case TABS, SEMICOLONS, BARS, COMMAS -> new TableLexer(data, to, separator);
    };
  }
}
