package org.deplump.model.writer.cut;

import org.deplump.model.format.tokens.Ascii;

/** Cuts one value into its parts: a date from its time, or a path or a list at one kind of mark. */
final class PartsLexer extends Lexer {
  /** The marks, from the one that makes the coarsest cut. */
  private static final String MARKS = " +;,|/@:_-.";

  private final int mark;

  private PartsLexer(byte[] data, int limit, int mark) {
    super(data, limit);
    this.mark = mark;
  }

  static PartsLexer of(byte[] data, int from, int to) {
    int best = MARKS.length() - 1;
    for (int at = from; at < to; at++) {
      if (startsTime(data, from, at, to)) {
        return new PartsLexer(data, to, 'T');
      }
      int rank = Ascii.isLetter(data[at]) || Ascii.isDigit(data[at]) ? -1 : MARKS.indexOf(data[at]);
      best = rank >= 0 && rank < best ? rank : best;
    }
    return new PartsLexer(data, to, MARKS.charAt(best));
  }

  @Override
  public void scan(int from) {
    int at = from;
    while (at < limit && data[at] != mark) {
      at++;
    }
    valueEnd = at;
    glueEnd = Math.min(at + 1, limit);
  }

  private static boolean startsTime(byte[] data, int from, int at, int to) {
    return data[at] == 'T'
        && at > from
        && at + 3 < to
        && Ascii.isDigit(data[at - 1])
        && data[at + 3] == ':';
  }
}
