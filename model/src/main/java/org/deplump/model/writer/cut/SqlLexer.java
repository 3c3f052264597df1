package org.deplump.model.writer.cut;

import org.deplump.model.format.tokens.Ascii;

/** Cuts statements that insert rows. Each item of a tuple is a value, and all else is glue. */
final class SqlLexer extends Lexer {
  private static final String KEYWORD = "values";

  private boolean inTuple;

  /** Whether the statement has come to its tuples. */
  private boolean listing;

  SqlLexer(byte[] data, int limit) {
    super(data, limit);
  }

  /** Tells whether the keyword before the tuples stands here, in either case. */
  static boolean isKeyword(byte[] data, int at, int limit) {
    int matched = 0;
    while (matched < KEYWORD.length()
        && at + matched < limit
        && (data[at + matched] | 0x20) == KEYWORD.charAt(matched)) {
      matched++;
    }
    return matched == KEYWORD.length();
  }

  @Override
  public void scan(int from) {
    valueEnd = inTuple ? itemEnd(from, latestEnd(from)) : from;
    int at = valueEnd;
    int most = latestEnd(at);
    if (inTuple && peek(at) == ',') {
      do {
        at++;
      } while (at < most && data[at] == ' ');
      glueEnd = at;
    } else {
      glueEnd = scanStatement(at, most);
    }
  }

  private int itemEnd(int from, int most) {
    boolean quoted = false;
    int brackets = 0;
    for (int at = from; at < most; at++) {
      int symbol = data[at];
      if (symbol == '\n' || (!quoted && brackets == 0 && (symbol == ',' || symbol == ')'))) {
        return at;
      } else if (symbol == '\'') {
        quoted = !quoted;
      } else if (quoted) {
        at += symbol == '\\' ? 1 : 0;
      } else {
        brackets += symbol == '(' ? 1 : symbol == ')' ? -1 : 0;
      }
    }
    return most;
  }

  /** Runs to the next tuple, or to the end of a line that has none. */
  private int scanStatement(int from, int most) {
    inTuple = false;
    for (int at = from; at < most; at++) {
      int symbol = data[at];
      if (symbol == '(' && listing) {
        inTuple = true;
        return at + 1;
      } else if (symbol == '\n' && !listing) {
        return at + 1;
      }
      boolean betweenTuples =
          symbol == ')'
              && peek(at + 1) == ','
              && (peek(at + 2) == '(' || Ascii.isLineEnd(peek(at + 2)));
      listing = symbol != ';' && (listing || betweenTuples || isKeyword(data, at, limit));
    }
    return most;
  }
}
