package org.deplump.model.format.rehearsal;

import org.deplump.model.format.tokens.Ascii;

/** Cuts the rows of a table as a reader must, for ever: each cell is a value, with its quotes. */
final class FrozenTableLexer extends FrozenLexer {
  private final int separator;

  FrozenTableLexer(byte[] data, int limit, int separator) {
    super(data, limit);
    this.separator = separator;
  }

  @Override
  public void scan(int from) {
    int most = latestEnd(from);
    int at = data[from] == '"' || data[from] == '\'' ? quotedEnd(from, most) : from;
    while (at < most && data[at] != separator && !Ascii.isLineEnd(data[at])) {
      at++;
    }
    if (at > from && data[at - 1] == ')' && peek(at) == ',' && peek(at + 1) == '(') {
      // The gap between two tuples on one line.
      valueEnd = at - 1;
      glueEnd = at + 2;
    } else {
      valueEnd = at;
      glueEnd = gapEnd(at, latestEnd(at));
    }
  }

  /** Returns where a quoted cell ends, or its start if no quote closes it. */
  private int quotedEnd(int from, int most) {
    int quote = data[from];
    for (int at = from + 1; at < most; at++) {
      if (data[at] == quote) {
        boolean escaped = data[at - 1] == '\\';
        if (at + 1 == most || endsCell(data[at + 1])) {
          // In CSV a backslash is an ordinary byte.
          if (quote == '"' || !escaped) {
            return at + 1;
          }
        } else if (data[at + 1] == quote) {
          at++;
        } else if (!escaped) {
          break;
        }
      } else if (data[at] == '\n' && quote != '"') {
        break;
      }
    }
    return from;
  }

  private boolean endsCell(int symbol) {
    return symbol == separator || Ascii.isLineEnd(symbol) || symbol == ')';
  }

  private int gapEnd(int at, int most) {
    if (at < most && data[at] == separator) {
      do {
        at++;
      } while (at < most && data[at] == ' ');
      return at;
    }
    while (at < most && Ascii.isLineEnd(data[at])) {
      at++;
    }
    return at;
  }
}
