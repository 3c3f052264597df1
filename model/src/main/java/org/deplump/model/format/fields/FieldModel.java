package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.EMPTY;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.tokens.BaseDistribution;

/**
 * Codes lines as values and the glue between them, each token in the light of its column. When it
 * is full it starts again, so it refuses nothing.
 */
public final class FieldModel {
  private final BaseDistribution base;

  private final FieldSettings settings;
  private final MemoryAccount memory = MemoryAccount.current();
  private final int maxEmptyFields;

  /** That of the tokens and the columns. */
  private MemoryAccount tables;

  private TokenCoder tokens;
  private ColumnTracker columns;
  private long inputBytes;

  /** Starts small, with nothing seen. */
  public FieldModel(BaseDistribution base, Effort effort) {

    this.base = base;
    settings = new FieldSettings(effort);
    maxEmptyFields = settings.nests() ? Nesting.MAX_EMPTY_FIELDS : 0;
    makeTables();
  }

  /** Bounds the heap in bytes for any content of a length, without the byte model's. */
  public static long memoryNeeded(Effort effort, long inputBytes) {
    FieldSettings settings = new FieldSettings(effort);
    // A model that starts again is made while the full one is still there. During a lean start it
    // takes the place of the tables that were outgrown, which are larger.
    return TokenCoder.memoryNeeded(settings, inputBytes)
        + (effort.isLeanAt(inputBytes) ? 0 : TokenCoder.memoryNeeded(settings, 0))
        + ColumnTracker.memoryNeeded(settings, inputBytes);
  }

  /**
   * Codes a block, which may begin and end anywhere, and leaves its true bytes in {@code data}.
   *
   * @param lexer how an encoder cuts it into tokens; a decoder only joins them
   * @param policy which numbers an encoder takes by their digits
   */
  public void code(
      Coder coder, FieldSource lexer, NumberPolicy policy, byte[] data, int from, int to) {
    inputBytes += to - from;
    startBlock(to - from);

    Cursor cursor = new Cursor(data, to, lexer, policy);
    columns.closeAll();
    for (int at = from, emptyFields = 0; at < to; ) {
      int end = codeField(coder, lexer, cursor, at, to);
      emptyFields = end == at ? emptyFields + 1 : 0;
      at = emptyFields > maxEmptyFields ? skipByte(coder, at) : end;
    }
  }

  /** Even a damaged code must come to an end. A writer that skipped would lose the byte. */
  private int skipByte(Coder coder, int at) {
    if (settings.nests() && !coder.isDecoder()) {
      throw new IllegalStateException("the lexer cut too many empty fields in a row");
    }
    return at + 1;
  }

  private int codeField(Coder coder, FieldSource lexer, Cursor cursor, int from, int limit) {
    if (!tokens.makeRoomForField()) {
      startAgain(limit - from);
    }
    if (!coder.isDecoder()) {
      lexer.scan(from);
    }
    cursor.moveTo(from, lexer.valueEnd(), lexer.blank());
    int end = tokens.code(coder, columns.values(), cursor);
    coder.endBytes(end - from);
    if (end < limit) {
      int glue = end;
      if (glue == from) {
        columns.passBlank();
      }
      cursor.moveTo(glue, lexer.glueEnd(), EMPTY);
      end = tokens.code(coder, columns.glues(), cursor);
      columns.advance(cursor.data(), glue, end);
      if (columns.isAtLineStart()) {
        tokens.startLine();
      }
      coder.endBytes(end - glue);
    }
    return end;
  }

  private void startAgain(int blockBytes) {
    MemoryAccount full = tables;
    makeTables();
    full.clear();
    startBlock(blockBytes);
  }

  private void makeTables() {
    tables = memory.part();
    tokens = tables.make(() -> new TokenCoder(base, settings));
    columns = tables.make(() -> new ColumnTracker(settings));
  }

  private void startBlock(int blockBytes) {
    tokens.startBlock(inputBytes, blockBytes);
    columns.spreadOver(settings.maxFields(inputBytes));
  }
}
