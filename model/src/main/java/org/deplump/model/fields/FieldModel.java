package org.deplump.model.fields;

import org.deplump.arith.Coder;
import org.deplump.model.tokens.BaseDistribution;

/**
 * Codes lines as values and the glue between them, each token in the light of its column. When it
 * is full it starts again, so it refuses nothing.
 */
public final class FieldModel {
  private final BaseDistribution base;
  private final NumberPolicy policy;
  private final Effort effort;
  private TokenCoder tokens;
  private ColumnTracker columns;
  private long inputBytes;

  /** Starts small, with nothing seen. */
  public FieldModel(BaseDistribution base, NumberPolicy policy, Effort effort) {
    this.policy = policy;
    this.base = base;
    this.effort = effort;
    tokens = new TokenCoder(base, policy, effort);
    columns = new ColumnTracker(effort);
  }

  /** Bounds the heap in bytes for any content of a length, without the byte model's. */
  public static long memoryNeeded(Effort effort, long inputBytes) {
    // A model that starts again is made while the full one is still there.
    return TokenCoder.memoryNeeded(effort, inputBytes)
        + TokenCoder.memoryNeeded(effort, 0)
        + ColumnTracker.memoryNeeded(effort);
  }

  /**
   * Codes a block, which may begin and end anywhere, and leaves its true bytes in {@code data}.
   *
   * @param lexer how an encoder cuts it into tokens; a decoder only joins them
   */
  public void code(Coder coder, Lexer lexer, byte[] data, int from, int to) {
    inputBytes += to - from;
    tokens.startBlock(inputBytes, to - from);

    Cursor cursor = new Cursor(data, to);
    for (int at = from; at < to; ) {
      at = codeField(coder, lexer, cursor, at, to);
    }
  }

  private int codeField(Coder coder, Lexer lexer, Cursor cursor, int from, int limit) {
    if (!tokens.makeRoomForField()) {
      startAgain(limit - from);
    }
    if (!coder.isDecoder()) {
      lexer.scan(from);
    }
    cursor.moveTo(from, lexer.valueEnd());
    int end = tokens.code(coder, columns.values(), cursor);
    coder.endBytes(end - from);
    if (end < limit) {
      int glue = end;
      cursor.moveTo(glue, lexer.glueEnd());
      end = tokens.code(coder, columns.glues(), cursor);
      columns.advance(cursor.data(), glue, end);
      coder.endBytes(end - glue);
    }
    // Only a damaged code has an empty field, and even that must come to an end.
    return Math.max(end, from + 1);
  }

  private void startAgain(int blockBytes) {
    tokens = new TokenCoder(base, policy, effort);
    columns = new ColumnTracker(effort);
    tokens.startBlock(inputBytes, blockBytes);
  }
}
