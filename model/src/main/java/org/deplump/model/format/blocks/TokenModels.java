package org.deplump.model.format.blocks;

import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.FieldModel;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.FrozenNumberPolicy;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.words.Tokenizer;
import org.deplump.model.format.words.WordModel;
import org.jspecify.annotations.Nullable;

/**
 * A level's model of fields, words or planned columns, made when it is first needed. There is
 * memory for one, so each replaces the others.
 */
public final class TokenModels {
  private final BaseDistribution base;
  private final Tokenizer.Factory tokenizers;

  private final Effort effort;
  private final MemoryAccount memory = MemoryAccount.current().part();
  private @Nullable FieldModel fields;
  private @Nullable WordModel words;
  private @Nullable PlannedCoder planned;

  public TokenModels(BaseDistribution base, Tokenizer.Factory tokenizers, Effort effort) {

    this.tokenizers = tokenizers;
    this.base = base;
    this.effort = effort;
  }

  /** Bounds the heap in bytes. */
  public static long memoryNeeded(Effort effort, long inputBytes) {
    return Math.max(
        FieldModel.memoryNeeded(effort, inputBytes),
        effort.startsLean()
            ? WordModel.memoryWithLeanStart(inputBytes, wordEffort(effort))
            : WordModel.memoryNeeded(inputBytes, wordEffort(effort), effort.shrink()));
  }

  /** Of the bound for a whole lean start, over a tenth is for arrays that have been outgrown. */
  public static long leanSpareMemory(Effort effort) {
    return memoryNeeded(effort, LeanStart.BYTES) / 10;
  }

  /** Kind 3 never goes back to words after fields, and has none at its most thorough. */
  public boolean allowWords() {
    return effort.care() < Effort.THOROUGH && fields == null;
  }

  public boolean holdsFields() {
    return fields != null;
  }

  /** Returns the route of the model that it holds, or that of bytes if it has none. */
  Route route() {
    if (planned != null) {
      return Route.PLANNED;
    }
    return fields != null ? Route.FIELDS : words != null ? Route.WORDS : Route.BYTES;
  }

  public void codeFields(
      Coder coder, FieldSource lexer, NumberPolicy policy, byte[] data, int from, int to) {
    base.open(to - from);
    fields().code(coder, lexer, policy, data, from, to);
  }

  /** Teaches the field model bytes that the byte model has already seen. */
  public void rehearseFields(Dialect dialect, byte[] data) {
    base.open(0);
    FieldSource lexer = dialect.lexer(data, data.length);
    fields().code(SilentCoder.INSTANCE, lexer, FrozenNumberPolicy.INSTANCE, data, 0, data.length);
  }

  public void codeWords(Coder coder, byte[] data, int from, int to) {
    if (words == null) {
      words =
          vacate()
              .make(
                  () ->
                      new WordModel(
                          base,
                          tokenizers,
                          wordEffort(effort),
                          effort.shrink(),
                          effort.startsLean()));
    }
    base.open(to - from);
    words.code(coder, data, from, to);
  }

  void codePlanned(
      Coder coder, Choices choices, FieldSource.Factory cut, byte[] data, int from, int to) {
    if (planned == null) {
      planned = vacate().make(() -> choices.plannedCoder(Bounds.of(effort), base));
    }
    planned.code(coder, cut, data, from, to);
  }

  private FieldModel fields() {
    if (fields == null) {
      fields = vacate().make(() -> new FieldModel(base, effort));
    }
    return fields;
  }

  /** Drops the present model, and returns the account for the next. */
  private MemoryAccount vacate() {
    fields = null;
    words = null;
    planned = null;
    memory.clear();
    return memory;
  }

  private static int wordEffort(Effort effort) {
    return effort.care() == Effort.QUICK ? WordModel.ORDER_1 : WordModel.ORDER_2;
  }
}
