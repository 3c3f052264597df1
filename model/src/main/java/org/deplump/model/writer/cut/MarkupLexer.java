package org.deplump.model.writer.cut;

/** Cuts XML and HTML. A value is an attribute's, or the text between two tags; the rest is glue. */
final class MarkupLexer extends Lexer {
  private boolean inTag;
  private boolean tagOpens;

  /** The byte that ends the value at which the last glue stopped, or 0. */
  private int closer;

  MarkupLexer(byte[] data, int from, int limit) {
    super(data, limit);
    // A block may start inside a tag.
    int at = from;
    while (at < latestEnd(from) && data[at] != '<' && data[at] != '>') {
      at++;
    }
    inTag = peek(at) == '>';
    closer = inTag ? 0 : '<';
  }

  @Override
  public void scan(int from) {
    int most = latestEnd(from);
    int at = from;
    while (closer != 0 && at < most && data[at] != closer && data[at] != '<') {
      at++;
    }
    valueEnd = at;
    // A long text goes on in the next field.
    glueEnd = at == most && at > from ? at : scanGlue(at, latestEnd(at));
  }

  private int scanGlue(int from, int most) {
    closer = 0;
    for (int at = from; at < most; at++) {
      int symbol = data[at];
      if (symbol == '<') {
        inTag = true;
        tagOpens = peek(at + 1) != '/';
      } else if (inTag && (symbol == '"' || symbol == '\'') && at > from && data[at - 1] == '=') {
        closer = symbol;
        return at + 1;
      } else if (inTag && symbol == '>') {
        inTag = false;
        boolean isEmpty = at > from && data[at - 1] == '/';
        if (tagOpens && !isEmpty && peek(at + 1) == '<' && peek(at + 2) == '/') {
          closer = '<';
          return at + 1;
        }
      } else if (!inTag && (symbol & 0xFF) > ' ') {
        closer = '<';
        return at;
      }
    }
    return most;
  }
}
