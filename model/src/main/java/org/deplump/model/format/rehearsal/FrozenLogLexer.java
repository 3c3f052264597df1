package org.deplump.model.format.rehearsal;

import org.deplump.model.format.tokens.Ascii;

/**
 * Cuts logs and JSON as a reader must, for ever. A value is a quoted string that is not a key, a
 * word with a digit or a dash in it, a path or an address, or whatever a key or an equals sign
 * introduces.
 */
public final class FrozenLogLexer extends FrozenLexer {
  // The kinds of byte. One that is telling makes its word a value.
  private static final byte BREAK = 0;
  private static final byte PLAIN = 1;
  private static final byte TELLING = 2;
  private static final byte[] KINDS = kinds();

  private static final int MAX_INDENT = 256;

  /** Where the value ends that stopped the last glue. */
  private int nextValueEnd;

  /** No string closes before here. It keeps the time linear. */
  private int unclosedUntil;

  private boolean wordIsTelling;

  FrozenLogLexer(byte[] data, int limit) {
    super(data, limit);
  }

  @Override
  public void scan(int from) {
    if (nextValueEnd > from) {
      valueEnd = nextValueEnd;
    } else {
      int end = pieceEnd(from);
      valueEnd = end > from && isValue(from, end, false) ? end : from;
    }
    glueEnd = scanGlue(valueEnd, latestEnd(valueEnd));
  }

  /** Tells whether a string that ends at {@code end} is a key. */
  public static boolean isKey(byte[] data, int end, int limit) {
    int colon = end < limit && data[end] == ' ' ? end + 1 : end;
    return colon < limit && data[colon] == ':';
  }

  private int scanGlue(int from, int most) {
    boolean introduced = false;
    for (int at = from; at < most; ) {
      int end = pieceEnd(at);
      if (end == at) {
        if (data[at] == '\n' && !isInsideIndentedJson(from, at)) {
          return at + 1;
        }
        introduced = introduces(from, at++, introduced);
      } else if (isValue(at, end, introduced)) {
        nextValueEnd = end;
        return at;
      } else {
        at = end;
        introduced = false;
      }
    }
    return most;
  }

  /** Tells whether a byte ends {@code =}, {@code ":} or {@code ": }. */
  private boolean introduces(int glue, int at, boolean introduced) {
    return switch (data[at]) {
      case '=' -> true;
      case ':' -> at > glue && data[at - 1] == '"';
      case ' ' -> introduced && data[at - 1] == ':';
      default -> false;
    };
  }

  private boolean isValue(int from, int end, boolean introduced) {
    return data[from] == '"' ? !isKey(data, end, limit) : introduced || wordIsTelling;
  }

  /** Returns where a string or a word ends, or {@code from} if neither starts there. */
  private int pieceEnd(int from) {
    return data[from] == '"' ? stringEnd(from) : wordEnd(from);
  }

  private int stringEnd(int from) {
    if (from < unclosedUntil) {
      return from;
    }
    int most = latestEnd(from);
    int at = from + 1;
    for (; at < most && data[at] != '\n'; at++) {
      if (data[at] == '\\') {
        at++;
      } else if (data[at] == '"') {
        // Before a name it opens a string, so the quote at the start had closed one.
        if (startsName(peek(at + 1))) {
          break;
        }
        return at + 1;
      }
    }
    unclosedUntil = at;
    return from;
  }

  private static boolean startsName(int symbol) {
    return Ascii.isLetter(symbol) || Ascii.isDigit(symbol) || symbol == '$' || symbol == '_';
  }

  private int wordEnd(int from) {
    int most = latestEnd(from);
    int kinds = 0;
    int at = from;
    for (; at < most; at++) {
      int kind = KINDS[data[at] & 0xFF];
      if (kind == BREAK && !(kinds >= TELLING && continuesTime(from, at))) {
        break;
      }
      kinds |= kind;
    }
    wordIsTelling = kinds >= TELLING;
    return at;
  }

  /** A date, its time and the fraction of a second move together, and so make one value. */
  private boolean continuesTime(int from, int at) {
    if (!Ascii.isDigit(data[at - 1]) || !Ascii.isDigit(peek(at + 1))) {
      return false;
    }
    return switch (data[at]) {
      case ':' -> true;
      case ' ' -> Ascii.isDigit(peek(at + 2)) && peek(at + 3) == ':';
      case ',' -> at - 3 >= from && data[at - 3] == ':';
      default -> false;
    };
  }

  /** Such a line feed is mere layout, and the record goes on. */
  private boolean isInsideIndentedJson(int glue, int lineFeed) {
    int next = lineFeed + 1;
    while (next <= lineFeed + MAX_INDENT && Ascii.isBlank(peek(next))) {
      next++;
    }
    if (next == lineFeed + 1) {
      return false;
    }
    int last = lineFeed > glue && data[lineFeed - 1] == '\r' ? lineFeed - 2 : lineFeed - 1;
    int before = last >= glue ? data[last] : 0;
    return before == ',' || before == '[' || before == '{' || isCloser(peek(next));
  }

  private static boolean isCloser(int symbol) {
    return symbol == '}' || symbol == ']';
  }

  private static byte[] kinds() {
    byte[] kinds = new byte[256];
    for (int symbol = 0; symbol < kinds.length; symbol++) {
      if (Ascii.isDigit(symbol) || symbol == '/' || symbol == '@' || symbol == '-') {
        kinds[symbol] = TELLING;
      } else if (symbol > ' ' && "\"'()[]{}<>,;:=|".indexOf(symbol) < 0) {
        kinds[symbol] = PLAIN;
      }
    }
    return kinds;
  }
}
