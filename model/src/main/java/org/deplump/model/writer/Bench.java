package org.deplump.model.writer;

import org.deplump.arith.Encoder;
import org.deplump.model.bytes.ByteModels;
import org.deplump.model.bytes.BytePredictor;
import org.deplump.model.fields.Effort;
import org.deplump.model.fields.FieldModel;
import org.deplump.model.tokens.BaseDistribution;
import org.deplump.model.writer.syntax.NestedCut;

/** Codes samples with new models, to see what they cost. */
final class Bench {
  private static final int MAX_SAMPLE = 1 << 18;

  // Trials may code this many bytes, and then one more for each few of the input.
  private static final int FIRST_ALLOWANCE = 3 << 19;
  private static final int INPUT_PER_TRIED = 12;

  // A sample needs no more than models that have shrunk by so many steps.
  private static final int BYTE_SHRINK = 2;
  private static final int FIELD_SHRINK = 4;

  private final ByteModels byteModels;
  private final Effort effort;
  private final int maxSample;

  /** How many more bytes trials may code. One that has begun may overdraw it. */
  private long allowance = FIRST_ALLOWANCE;

  Bench(ByteModels byteModels, Effort effort) {
    this.byteModels = byteModels.shrunkTo(effort.isThorough() ? FIELD_SHRINK : BYTE_SHRINK);
    this.effort = effort.shrunkTo(FIELD_SHRINK);
    maxSample =
        Math.max(
            Trial.HEAT_BYTES,
            Math.min(MAX_SAMPLE, (MAX_SAMPLE << (FIELD_SHRINK - 1)) >> effort.shrink()));
  }

  /** Bounds the heap in bytes. */
  long memoryNeeded() {
    return byteModels.memoryNeeded(maxSample) + FieldModel.memoryNeeded(effort, maxSample);
  }

  /** Returns the length of the longest sample that there is memory for. */
  int maxSample() {
    return maxSample;
  }

  /** Takes how many more bytes of input there have been. */
  void earn(int inputBytes) {
    allowance += inputBytes / INPUT_PER_TRIED;
  }

  boolean canAfford() {
    return allowance > 0;
  }

  /** Returns the bits of the sample's second half, by the byte model. */
  double costByBytes(Sample sample) {
    allowance -= sample.length();
    // An encoder, since a third class of coder would slow the models' compiled code.
    Encoder encoder = new Encoder();
    BytePredictor<?> model = byteModels.newModel();
    model.code(encoder, sample.data(), sample.from(), sample.middle() - sample.from());
    double learning = encoder.bits();
    model.code(encoder, sample.data(), sample.middle(), sample.to() - sample.middle());
    return encoder.bits() - learning;
  }

  /** Returns what each column costs in the sample's second half. */
  ColumnCosts costByFields(Sample sample, NestedCut cut) {
    allowance -= sample.length();
    Encoder encoder = new Encoder();
    BaseDistribution base = byteModels.newModel().base();
    base.open(sample.length());
    ColumnCosts costs = new ColumnCosts(sample, cut, encoder);
    new FieldModel(base, effort)
        .code(
            encoder, costs, TunedNumberPolicy.INSTANCE, sample.data(), sample.from(), sample.to());
    return costs;
  }
}
