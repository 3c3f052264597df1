package org.deplump.model.levels.route;

import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.levels.fields.Effort;
import org.deplump.model.levels.fields.FieldModel;
import org.deplump.model.levels.fields.syntax.Dialect;
import org.deplump.model.levels.tokens.Speller;
import org.deplump.model.levels.words.WordModel;
import org.jspecify.annotations.Nullable;

/**
 * A level's field model or word model, made when it is first needed. There is memory for one:
 * fields replace words, and then stay to the end of the segment.
 */
final class TokenModels {
  private final Speller speller;
  private final Effort effort;
  private @Nullable FieldModel fields;
  private @Nullable WordModel words;

  TokenModels(Speller speller, Effort effort) {
    this.speller = speller;
    this.effort = effort;
  }

  /** Bounds the heap in bytes. */
  static long memoryNeeded(Effort effort, long inputBytes) {
    return Math.max(
        FieldModel.memoryNeeded(effort, inputBytes),
        WordModel.memoryNeeded(inputBytes, wordEffort(effort), effort.shrink()));
  }

  /** The most thorough level codes prose better by the byte. */
  boolean allowWords() {
    return effort.care() < Effort.THOROUGH && fields == null;
  }

  boolean haveSeenFields() {
    return fields != null;
  }

  void codeFields(Coder coder, Dialect dialect, byte[] data, int from, int to) {
    speller.open(to - from);
    fields().code(coder, dialect, data, from, to);
  }

  /** Teaches the field model bytes that the byte model has already seen. */
  void rehearseFields(Dialect dialect, byte[] data) {
    speller.open(0);
    fields().code(SilentCoder.INSTANCE, dialect, data, 0, data.length);
  }

  void codeWords(Coder coder, byte[] data, int from, int to) {
    if (words == null) {
      words = new WordModel(speller, wordEffort(effort), effort.shrink());
    }
    speller.open(to - from);
    words.code(coder, data, from, to);
  }

  private FieldModel fields() {
    if (fields == null) {
      words = null;
      fields = new FieldModel(speller, effort);
    }
    return fields;
  }

  private static int wordEffort(Effort effort) {
    return effort.care() == Effort.QUICK ? WordModel.QUICK : WordModel.THOROUGH;
  }
}
