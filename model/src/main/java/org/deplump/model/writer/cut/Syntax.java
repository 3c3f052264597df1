package org.deplump.model.writer.cut;

import org.deplump.model.format.fields.Cut;
import org.deplump.model.format.fields.Lexer;
import org.deplump.model.format.rehearsal.Dialect;

/**
 * Kind 4's cuts that need to know nothing of their data. Those of tables are kind 3's {@link
 * Dialect}s.
 */
public enum Syntax implements Cut {
  TEXT,
  MARKUP,
  YAML,
  SQL,
  TABS,
  SEMICOLONS,
  BARS,
  COMMAS;

  public static Syntax of(Dialect dialect) {
    return switch (dialect) {
      case LOG -> TEXT;
      case TABS -> TABS;
      case SEMICOLONS -> SEMICOLONS;
      case BARS -> BARS;
      case COMMAS -> COMMAS;
    };
  }

  @Override
  public Lexer lexer(byte[] data, int from, int to) {
    return switch (this) {
      case TEXT -> new TextLexer(data, to, Quoting.PLAIN);
      case MARKUP -> new MarkupLexer(data, from, to);
      case YAML -> new YamlLexer(data, to);
      case SQL -> new SqlLexer(data, to);
      case TABS -> Dialect.TABS.lexer(data, to);
      case SEMICOLONS -> Dialect.SEMICOLONS.lexer(data, to);
      case BARS -> Dialect.BARS.lexer(data, to);
      case COMMAS -> Dialect.COMMAS.lexer(data, to);
    };
  }
}
