package org.deplump.model.writer.cut;

import org.deplump.model.format.fields.Nesting;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * Cuts a block as a part of some longer lines, so that it may start or end inside a quoted value. A
 * block starts with nothing open, so the values that it starts in are first opened again.
 */
final class ClippedLexer extends Lexer {
  private final Lexer lines;

  /** A place in the lines less the same place in the block's array. */
  private final int shift;

  private int toReopen;

  /** Whether {@link #lines} holds the field in which the block starts. */
  private boolean holdsFirst = true;

  private final int firstBlank;

  /** Takes a lexer that has yet to scan, from {@code lineStart} in its own array. */
  ClippedLexer(Lexer lines, int lineStart, int shift, byte[] data, int from, int to) {
    super(data, to);
    this.lines = lines;
    this.shift = shift;
    // Fields with no bytes are passed too, so that no more come in a row than Nesting allows.
    int start = lineStart;
    for (lines.scan(start); lines.glueEnd() <= from + shift; lines.scan(start)) {
      toReopen += depthChange();
      start = lines.glueEnd();
    }
    boolean isWhole = start == from + shift;
    toReopen += isWhole ? 0 : depthChange();
    firstBlank = isWhole ? lines.blank() : Vocabulary.EMPTY;
  }

  @Override
  public void scan(int from) {
    if (!holdsFirst) {
      lines.scan(from + shift);
      clip(from, lines.blank());
    } else if (toReopen == 0) {
      holdsFirst = false;
      clip(from, firstBlank);
    } else {
      toReopen--;
      blank = Nesting.OPEN;
      valueEnd = from;
      glueEnd = from;
    }
  }

  @Override
  public boolean isId() {
    return lines.isId();
  }

  private void clip(int from, int mark) {
    blank = mark;
    valueEnd = Math.max(from, Math.min(lines.valueEnd() - shift, limit));
    glueEnd = Math.min(lines.glueEnd() - shift, limit);
  }

  private int depthChange() {
    return lines.blank() == Nesting.OPEN ? 1 : lines.blank() == Nesting.CLOSE ? -1 : 0;
  }
}
