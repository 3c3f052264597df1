package org.deplump.model.format.bytes.context;

import org.deplump.model.format.core.Cells;
import org.deplump.model.format.core.History;

/** Where text stands in its line, its field and its brackets, and what stood there before. */
public final class LineContext {
  private static final int FIELDS = 64;

  private final History history;

  /** Where each field last began. */
  private final Cells fieldStarts = new Cells(FIELDS);

  private int lineStart;
  private int previousLineStart;
  private int firstByte;
  private int field;
  private int fieldHash;

  /** The place in the previous line's field that corresponds to the next byte. */
  private int fieldAbove;

  /** The brackets and quotes that are open, a byte each, the innermost lowest. */
  private long open;

  public LineContext(History history) {
    this.history = history;
  }

  public int column() {
    return history.length() - lineStart;
  }

  /** Returns the byte in the same column of the previous line, or 0. */
  public int byteAbove() {
    int position = previousLineStart + column();
    return position < lineStart ? history.at(position) : 0;
  }

  /** Returns the byte at the same place in the previous line's field. */
  public int byteInFieldAbove() {
    return fieldAbove < history.length() ? history.at(fieldAbove) : 0;
  }

  /** Returns the line's first byte that is not blank, or 0. */
  public int firstByte() {
    return firstByte;
  }

  /** Returns how many separators the line has had. */
  public int field() {
    return field;
  }

  /** Returns a hash of the field so far. */
  public int fieldHash() {
    return fieldHash;
  }

  /** Returns the innermost open bracket or quote, or 0. */
  public int bracket() {
    return (int) open & 0xFF;
  }

  /** Takes note of the history's last byte. */
  public void append(int symbol) {
    fieldHash = (fieldHash + symbol + 1) * 0x2F0B4C47;
    fieldAbove++;
    if (firstByte == 0 && symbol > ' ') {
      firstByte = symbol;
    }
    switch (symbol) {
      case '\n' -> startLine();
      case ',', '\t', ';', '|' -> startField(field + 1);
      case '(', '[', '{', '<' -> open = open << 8 | symbol;
      case ')', ']', '}', '>' -> open >>>= 8;
      case '"' -> open = bracket() == symbol ? open >>> 8 : open << 8 | symbol;
      default -> {}
    }
  }

  public void resetTo(LineContext original) {
    fieldStarts.resetTo(original.fieldStarts);
    lineStart = original.lineStart;
    previousLineStart = original.previousLineStart;
    firstByte = original.firstByte;
    field = original.field;
    fieldHash = original.fieldHash;
    fieldAbove = original.fieldAbove;
    open = original.open;
  }

  private void startLine() {
    previousLineStart = lineStart;
    lineStart = history.length();
    firstByte = 0;
    startField(0);
  }

  private void startField(int number) {
    field = number % FIELDS;
    fieldHash = 0;
    fieldAbove = fieldStarts.get(field);
    fieldStarts.set(field, history.length());
  }
}
