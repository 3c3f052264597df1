package org.deplump.model.writer.cut;

import org.deplump.model.format.tokens.Ascii;

/**
 * Cuts YAML, and other lines of {@code key: value}. A value is the rest of a line. Glue runs from
 * there through the next line's indent, its dash and its key.
 */
final class YamlLexer extends Lexer {
  private static final int MAX_KEY = 128;

  YamlLexer(byte[] data, int limit) {
    super(data, limit);
  }

  /** Returns where the key of a line ends, with its colon and a space, or else its indent. */
  static int keyEnd(byte[] data, int line, int limit) {
    int key = line;
    while (key < limit && (Ascii.isBlank(data[key]) || isDash(data, key, limit))) {
      key++;
    }
    for (int at = key; at < Math.min(limit, key + MAX_KEY) && (data[at] & 0xFF) > ' '; at++) {
      if (data[at] == ':' && (at + 1 == limit || (data[at + 1] & 0xFF) <= ' ')) {
        return at + 1 < limit && data[at + 1] == ' ' ? at + 2 : at + 1;
      }
    }
    return key;
  }

  @Override
  public void scan(int from) {
    int most = latestEnd(from);
    int at = from;
    while (at < most && !Ascii.isLineEnd(data[at])) {
      at++;
    }
    valueEnd = at;
    most = latestEnd(at);
    while (at < most && Ascii.isLineEnd(data[at])) {
      at++;
    }
    glueEnd = at == valueEnd ? at : keyEnd(data, at, most);
  }

  private static boolean isDash(byte[] data, int at, int limit) {
    return data[at] == '-' && at + 1 < limit && data[at + 1] == ' ';
  }
}
