package org.deplump.model.writer.pages;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.planned.PlannedModel;
import org.deplump.model.format.planned.Restarts;
import org.deplump.model.format.planned.Tokens;
import org.deplump.model.format.tokens.BaseDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Cuts planned blocks into pages that the model has room for, and starts it again when it is full.
 */
public final class PlannedWriter implements PlannedCoder {
  /** A step makes no more tokens: a value, its shape, and glue. */
  private static final int TOKENS_PER_STEP = 3;

  /** A model that is half full starts again when it has no room for so many steps. */
  private static final int MIN_STEPS = 256;

  /** One that is only cramped first codes so many bytes, since a new one might be no better. */
  private static final int CRAMPED_BYTES = 1 << 21;

  private final Bounds bounds;
  private final Restarts restarts;
  private final MemoryAccount blockMemory = MemoryAccount.current().part();
  private @Nullable TokenWriter writer;

  /** The scheme whose fields the model has. */
  private @Nullable Scheme scheme;

  public PlannedWriter(Bounds bounds, BaseDistribution base) {
    this.bounds = bounds;
    restarts = new Restarts(bounds, base);
  }

  /** Bounds the heap in bytes between blocks, with the model's. */
  public static long memoryAtRest(Bounds bounds) {
    int perToken = TokenIndex.BYTES_EACH + CopyWriter.BYTES_EACH + SymbolWriter.BYTES_EACH;
    return bounds.memoryAtRest()
        + (long) perToken * bounds.tokens()
        + (long) LongMap.BYTES_EACH * maxVariants(bounds)
        + TextIndex.memoryNeeded(bounds);
  }

  /** Bounds what it takes beside that, for a block and for a table that is being outgrown. */
  public static long memoryToCode(Bounds bounds, int blockBytes) {
    return (long) (Fields.BYTES_EACH + 2 * PageSurvey.BYTES_EACH) * blockBytes
        + (long) TokenIndex.BYTES_EACH * bounds.tokens();
  }

  @Override
  public void code(Coder coder, FieldSource.Factory cut, byte[] data, int from, int to) {
    PlannedCut planned = (PlannedCut) cut;
    Fields fields = planned.fields();
    blockMemory.charge(2L * PageSurvey.BYTES_EACH * fields.steps());
    int blockEnd = fields.start(2 * fields.steps());
    for (int step = 0, end; step < fields.steps(); step = end) {
      TokenWriter page = startPage(coder, planned.scheme(), fields, step);
      end = fittingEnd(page, fields, step);
      int room = blockEnd - fields.start(2 * step);
      new PageWriter(coder, page, planned.scheme(), fields, step, end, room).write();
    }
    blockMemory.clear();
  }

  @SuppressWarnings("ReferenceEquality") // Each scheme numbers the fields in its own way.
  private TokenWriter startPage(Coder coder, Scheme next, Fields fields, int step) {
    boolean restart =
        writer != null && restarts.isAllowed() && (next != scheme || isFull(writer, fields, step));
    if (restart) {
      writer = null;
    }
    PlannedModel model = restarts.code(coder, restart);
    if (writer == null) {
      writer = new TokenWriter(model, bounds);
    }
    scheme = next;
    return writer;
  }

  private boolean isFull(TokenWriter page, Fields fields, int step) {
    PlannedModel model = page.model();
    Tokens tokens = model.tokens();
    boolean isHalfFull =
        tokens.size() > tokens.room()
            || tokens.textEnd() > tokens.textRoom()
            || 2 * page.variantCount() > maxVariants(bounds);
    return (model.isCramped() && model.bytes() > CRAMPED_BYTES)
        || (isHalfFull
            && fittingEnd(page, fields, step) < Math.min(step + MIN_STEPS, fields.steps()));
  }

  /** Returns the end of the steps that there is room for, even if all their tokens are new. */
  private int fittingEnd(TokenWriter page, Fields fields, int from) {
    Tokens tokens = page.model().tokens();
    int steps =
        Math.min(tokens.room() / TOKENS_PER_STEP, maxVariants(bounds) - page.variantCount());
    int end = Math.min(fields.steps(), from + steps);
    while (mostText(fields, from, end) > tokens.textRoom()) {
      end = from + (end - from) / 2;
    }
    return end;
  }

  /** A value comes with its shape, and each text with a zero. */
  private static long mostText(Fields fields, int from, int to) {
    return 2L * (fields.start(2 * to) - fields.start(2 * from))
        + (long) (ShapeParser.GROWTH + TOKENS_PER_STEP) * (to - from);
  }

  private static int maxVariants(Bounds bounds) {
    return bounds.tokens() / 8;
  }
}
