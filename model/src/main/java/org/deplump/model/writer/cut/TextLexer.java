package org.deplump.model.writer.cut;

import java.util.Arrays;
import org.deplump.model.format.tokens.Ascii;

/**
 * Cuts logs and JSON, on their own or inside a string. A value is a quoted string that is not a
 * key, a word with a digit or a dash in it, a path or an address, or whatever a key or an equals
 * sign introduces, even if that is nothing. Colours and escaped line ends are glue.
 */
final class TextLexer extends Lexer {
  // The kinds of byte. A telling one makes its word a value, and a doubtful one may end it.
  private static final byte BREAK = 0;
  private static final byte PLAIN = 1;
  private static final byte TELLING = 2;
  private static final byte DOUBTFUL = 4;
  private static final byte[] KINDS = kinds();

  private static final int ESCAPE = 0x1B;

  /** No indent, colour or parameter's name is followed for more bytes than this. */
  private static final int MAX_LOOK = 64;

  private final Quoting quoting;

  /** Where the value ends that stopped the last glue. */
  private int nextValueEnd = -1;

  /** No string that starts before here is closed. It keeps the time linear. */
  private int unclosedUntil;

  TextLexer(byte[] data, int limit, Quoting quoting) {
    super(data, limit);
    this.quoting = quoting;
  }

  @Override
  public void scan(int from) {
    if (nextValueEnd < from) {
      int piece = pieceAt(from, false);
      nextValueEnd = piece < 0 ? -piece : from;
    }
    valueEnd = nextValueEnd;
    nextValueEnd = -1;
    glueEnd = scanGlue(valueEnd, latestEnd(valueEnd));
  }

  private int scanGlue(int from, int most) {
    boolean introduced = false;
    for (int at = from; at < most; ) {
      int symbol = data[at];
      int piece = KINDS[symbol & 0xFF] == BREAK ? at : pieceAt(at, introduced);
      if (piece < 0) {
        nextValueEnd = -piece;
        return at;
      } else if (piece > at) {
        at = piece;
        introduced = false;
      } else if (introduced && isMissingValue(from, at)) {
        nextValueEnd = at;
        return at;
      } else if (symbol == '\n' && !continuesRecord(from, at)) {
        return at + 1;
      } else {
        introduced =
            symbol == '='
                || (symbol == ':' && at > from && data[at - 1] == '"')
                || (symbol == ' ' && introduced && data[at - 1] == ':');
        at++;
      }
    }
    return most;
  }

  /** Tells whether {@code name=} has nothing after it. */
  private boolean isMissingValue(int glue, int at) {
    return data[at - 1] == '='
        && at - 2 >= glue
        && isNamePart(data[at - 2])
        && " &;\r\n".indexOf(data[at]) >= 0;
  }

  /**
   * Returns where a piece of glue ends, minus where a value ends, or {@code at} for a mere mark.
   */
  private int pieceAt(int at, boolean introduced) {
    int symbol = data[at];
    if (KINDS[symbol & 0xFF] == DOUBTFUL) {
      if (symbol == ESCAPE) {
        return colourEnd(at);
      } else if (quoting.isAt(data, at, limit)) {
        int end = stringEnd(at);
        return end == at || (isKey(end) && !isNumeral(at, end)) ? end : -end;
      } else if (endsWord(at)) {
        return symbol == '\\' ? escapeEnd(at) : at;
      }
    }
    return wordAt(at, introduced);
  }

  private int wordAt(int from, boolean introduced) {
    int most = latestEnd(from);
    int kinds = 0;
    int at = from;
    for (; at < most; at++) {
      int kind = KINDS[data[at] & 0xFF];
      if ((kind == BREAK && !((kinds & TELLING) != 0 && continuesTime(from, at)))
          || (kind == DOUBTFUL && endsWord(at))) {
        break;
      }
      kinds |= kind;
    }
    return at > from && (introduced || (kinds & TELLING) != 0) ? -at : at;
  }

  private boolean endsWord(int at) {
    return switch (data[at]) {
      case '\\' -> quoting.escapes() && escapeEnd(at) > at;
      case '&', '?' -> startsParameter(at + 1);
      default -> true;
    };
  }

  /** Returns where an escaped quote, line end or tab ends, or {@code from} if there is none. */
  private int escapeEnd(int from) {
    int at = from + 1;
    while (at < from + quoting.backslashes() && peek(at) == '\\') {
      at++;
    }
    int letter = peek(at);
    return letter == 'n' || letter == 'r' || letter == 't' || letter == '"' ? at + 1 : from;
  }

  /** Tells whether a query's parameter starts here, or the name of a markup's entity. */
  private boolean startsParameter(int from) {
    int at = from;
    while (at < from + MAX_LOOK && isNamePart(peek(at))) {
      at++;
    }
    return at > from && (peek(at) == '=' || peek(at) == ';');
  }

  private int colourEnd(int from) {
    int at = from + 2;
    while (at < from + MAX_LOOK && (Ascii.isDigit(peek(at)) || peek(at) == ';')) {
      at++;
    }
    return peek(from + 1) == '[' && Ascii.isLetter(peek(at)) ? at + 1 : from;
  }

  /** Returns where a string ends, or {@code from} if it does not. */
  private int stringEnd(int from) {
    if (from < unclosedUntil) {
      return from;
    }
    int most = latestEnd(from);
    int start = from + quoting.length();
    int at = start;
    for (; (at = nextQuoteOrLineFeed('"', at, most)) < most && data[at] == '"'; at++) {
      if (closesString(start, at)) {
        int end = at + quoting.quotes();
        // Before a name it opens a string, so the quote at the start had closed one.
        if (end > most || isNamePart(peek(end))) {
          break;
        }
        return end;
      }
      at += quoting.quotes() - 1;
    }
    unclosedUntil = at - quoting.backslashes();
    return from;
  }

  /** Each backslash of the string's own is written as twice the quote's and two. */
  private boolean closesString(int start, int quote) {
    int run = 0;
    while (quote - run > start && data[quote - run - 1] == '\\') {
      run++;
    }
    return (run & (2 * quoting.backslashes() + 1)) == quoting.backslashes();
  }

  /** A key that is a number is data, as in a map from ids. */
  private boolean isNumeral(int from, int to) {
    int at = from + quoting.length();
    while (at < to && Ascii.isDigit(data[at])) {
      at++;
    }
    return at > from + quoting.length() && at + quoting.length() == to;
  }

  private boolean isKey(int end) {
    return peek(peek(end) == ' ' ? end + 1 : end) == ':';
  }

  private static boolean isNamePart(int symbol) {
    return Ascii.isLetter(symbol) || Ascii.isDigit(symbol) || symbol == '$' || symbol == '_';
  }

  /** A date, its time and the fraction of a second move together, and so make one value. */
  private boolean continuesTime(int word, int at) {
    int mark = data[at];
    boolean joins =
        mark == ':'
            || (mark == ' ' && Ascii.isDigit(peek(at + 2)) && peek(at + 3) == ':')
            || (mark == ',' && at - 3 >= word && data[at - 3] == ':');
    return joins && Ascii.isDigit(data[at - 1]) && Ascii.isDigit(peek(at + 1));
  }

  /** In indented JSON a line feed is mere layout. */
  private boolean continuesRecord(int glue, int lineFeed) {
    int text = lineFeed + 1;
    while (text < lineFeed + 4 * MAX_LOOK && Ascii.isBlank(peek(text))) {
      text++;
    }
    int last = lineFeed - (lineFeed > glue && data[lineFeed - 1] == '\r' ? 2 : 1);
    return text > lineFeed + 1
        && ((last >= glue && ",[{".indexOf(data[last]) >= 0) || "}]".indexOf(peek(text)) >= 0);
  }

  private static byte[] kinds() {
    byte[] kinds = new byte[256];
    Arrays.fill(kinds, ' ' + 1, kinds.length, PLAIN);
    sort(kinds, "'()[]{}<>,;:=|", BREAK);
    sort(kinds, "0123456789/@-", TELLING);
    sort(kinds, "\"\\&?" + (char) ESCAPE, DOUBTFUL);
    return kinds;
  }

  private static void sort(byte[] kinds, String symbols, byte kind) {
    for (int i = 0; i < symbols.length(); i++) {
      kinds[symbols.charAt(i)] = kind;
    }
  }
}
