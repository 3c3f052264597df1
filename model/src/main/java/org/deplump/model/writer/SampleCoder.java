package org.deplump.model.writer;

import java.util.Map;
import org.deplump.arith.Encoder;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.FieldModel;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.NestedCut;
import org.deplump.model.writer.pages.Excerpt;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.PlannedCut;
import org.deplump.model.writer.pages.PlannedWriter;
import org.deplump.model.writer.pages.Scheme;

/** Codes samples with new models, to see what they cost. */
final class SampleCoder {
  // Trials may code this many bytes, and then one more for each few of the input.
  private static final int FIRST_ALLOWANCE = 3 << 19;
  private static final int INPUT_PER_TRIED = 12;

  /** That of the models of the trial in hand. */
  private final MemoryAccount memory = MemoryAccount.current().part();

  private TrialModels models;

  /** How many more bytes trials may code. One that has begun may overdraw it. */
  private long allowance = FIRST_ALLOWANCE;

  SampleCoder(TrialModels models) {
    this.models = models;
  }

  void use(TrialModels others) {
    models = others;
  }

  int maxSample() {
    return models.maxSample();
  }

  /** Bounds the heap of a trial in bytes, if the planned model takes so many. */
  long memoryBeside(long planned) {
    return Math.max(
        models.memoryNeeded(), models.bytes().memoryNeeded(models.maxSample()) + planned);
  }

  /** Takes how many more bytes of input there have been. */
  void earn(int inputBytes) {
    allowance += inputBytes / INPUT_PER_TRIED;
  }

  boolean canAfford() {
    return allowance > 0;
  }

  /** Returns the cost of an adaptive choice in a contest, which is not paid for by the trials. */
  double costOfRival(Sample sample, Choice rival) {
    allowance += sample.length();
    return rival.route() == Route.FIELDS ? costByFields(sample, rival.cut()) : costByBytes(sample);
  }

  /** Returns the bits of the sample's second half, by the byte model. */
  double costByBytes(Sample sample) {
    allowance -= sample.length();
    // An encoder, since a third class of coder would slow the models' compiled code.
    Encoder encoder = new Encoder();
    BytePredictor<?> model = memory.make(models.bytes()::newModel);
    model.code(encoder, sample.data(), sample.from(), sample.middle() - sample.from());
    double learning = encoder.bits();
    model.code(encoder, sample.data(), sample.middle(), sample.to() - sample.middle());
    memory.clear();
    return encoder.bits() - learning;
  }

  /** Returns the same by the field model. */
  double costByFields(Sample sample, Cut cut) {
    return costByColumns(
            sample, cut instanceof NestedCut nested ? nested : new NestedCut(cut, Map.of()))
        .totalBits();
  }

  /**
   * Returns the same under a scheme, whose accounts then say what each column took. The plans
   * themselves do not count, since they are said once for much more than a sample.
   */
  double costByPlans(Sample sample, Scheme scheme, Cut cut, Bounds bounds) {
    Encoder encoder = new Encoder();
    BaseDistribution base = memory.make(models.bytes()::newModel).base();
    PlannedWriter writer = memory.make(() -> new PlannedWriter(bounds, base));
    MemoryAccount cutting = memory.part();
    // In blocks that are no longer than a short trial, which bounds the memory.
    int blocks = 2 * (sample.length() / (2 * models.maxSample()) + 1);
    for (int block = 0, from = sample.from(), to; block < blocks; block++, from = to) {
      to = sample.from() + (int) ((long) sample.length() * (block + 1) / blocks);
      if (2 * block == blocks) {
        scheme.clearAccounts();
      }
      Fields fields = scheme.cut(cut, new Excerpt(sample.data(), from, to, 0), cutting);
      writer.code(encoder, new PlannedCut(scheme, fields), sample.data(), from, to);
      cutting.clear();
    }
    memory.clear();
    return scheme.totalBits();
  }

  /** Returns what each column costs in the sample's second half. */
  ColumnCosts costByColumns(Sample sample, NestedCut cut) {
    allowance -= sample.length();
    Encoder encoder = new Encoder();
    BaseDistribution base = memory.make(models.bytes()::newModel).base();
    base.open(sample.length());
    ColumnCosts costs = new ColumnCosts(sample, cut, encoder);
    memory
        .make(() -> new FieldModel(base, models.fields()))
        .code(
            encoder, costs, TunedNumberPolicy.INSTANCE, sample.data(), sample.from(), sample.to());
    memory.clear();
    return costs;
  }
}
