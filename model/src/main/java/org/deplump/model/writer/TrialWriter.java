package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.Choices;
import org.deplump.model.format.blocks.ChunkCoder;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.blocks.Utf16;
import org.deplump.model.format.bytes.ByteModels;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.words.Tokenizer;
import org.deplump.model.writer.cut.LineSurvey;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.WholeLines;
import org.deplump.model.writer.cut.WordCutter;
import org.deplump.model.writer.pages.PlannedWriter;
import org.deplump.model.writer.pages.Scheme;
import org.jspecify.annotations.Nullable;

/** Plans a chunk: first its copies, then its UTF-16, and the rest by a {@link RoutePlanner}. */
public final class TrialWriter implements Choices {
  /** The code of a shorter call could well be too long to keep, which would cost the models. */
  private static final int MIN_PLANNED = 24;

  /** The bounds on memory hold for calls up to a chunk's length. */
  private static final int LONGEST_CALL = 1 << 18;

  private final Effort effort;
  private final TrialModels trialModels;
  private final SampleCoder coder;
  private final RoutePlanner routes;
  private final MemoryAccount memory = MemoryAccount.current();

  private final MemoryAccount foreseen = memory.part();

  /** Made by the first plan, which a small input never has. */
  private @Nullable RepeatFinder copies;

  private int primedBytes;
  private List<byte[]> coming = List.of();

  // The last call, with which the history ends.
  private @Nullable SegmentHistory planned;
  private int callBytes;

  /** How long the history was when a short call last had it reviewed. */
  private int reviewedAt;

  /**
   * Is made in an account that has the models too, and nothing else.
   *
   * @param budget bounds that account for each length of input
   * @param samples those of the dictionary
   */
  public TrialWriter(
      ByteModels byteModels, Effort effort, LongUnaryOperator budget, List<byte[]> samples) {
    for (byte[] sample : samples) {
      primedBytes += sample.length;
    }
    this.effort = effort;
    trialModels = TrialModels.of(byteModels, effort);
    coder = new SampleCoder(trialModels);
    routes = new RoutePlanner(coder, effort, budget);
  }

  /**
   * Bounds its heap in bytes while it makes a plan.
   *
   * @param lean whether the segment is in its lean start, and past its first plan
   */
  public static long memoryToPlan(ByteModels byteModels, Effort effort, boolean lean) {
    TrialModels models = TrialModels.of(byteModels, effort);
    long buffers = LONGEST_CALL + Utf16.MAX_BLOCK;
    return RepeatFinder.BYTES + buffers + (lean ? models.lean() : models).memoryNeeded();
  }

  /** Bounds its heap in bytes while a plan is coded. */
  public static long memoryToCode() {
    return RepeatFinder.BYTES + WholeLines.memoryNeeded(LONGEST_CALL);
  }

  /** Bounds the heap in bytes of the chunks in sight and of the scheme that is kept. */
  public static long memoryToForesee(Effort effort) {
    return PlanTerms.sightBytes(effort) + Scheme.memoryNeeded(Bounds.of(effort));
  }

  @Override
  public List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    planned = history;
    callBytes = to - from;
    if (to - from < MIN_PLANNED) {
      return List.of(Block.of(Route.BYTES, to - from));
    }
    boolean modelsAreSmall = history.length() - (to - from) < ChunkCoder.smallInput(effort);
    Outlook outlook =
        new Outlook(history, primedBytes, coming, history.length() - (to - from), null);
    coming = List.of();
    routes.startCall();
    boolean lean = effort.isLeanAt(outlook.knownBytes()) && !modelsAreSmall;
    coder.use(lean ? trialModels.lean() : trialModels);
    if (to - from < Trial.SHORT_SAMPLE) {
      reviewPast(outlook);
    } else {
      reviewedAt = history.length();
    }
    List<Repeat> found = findCopies(history, data, from, to, lastDistance);
    return WholeLines.adapt(planAround(found, outlook, data, from, to), history, from, to);
  }

  private List<Block> planAround(
      List<Repeat> found, Outlook outlook, byte[] data, int from, int to) {
    // A trial is fair only on what the models will see, and may need all of that.
    Sample rest = new Sample(data, from, to).without(found);
    List<Block> plan = new ArrayList<>();
    int at = from;
    for (Repeat copy : found) {
      planNew(rest, outlook.after(at - from), copy.start() - at, plan);
      plan.add(Block.copy(copy.length(), copy.distance()));
      rest = rest.after(copy.start() - at);
      at = copy.end();
    }
    planNew(rest, outlook.after(at - from), rest.length(), plan);
    return plan;
  }

  /**
   * Rehearses if what came last has the block's syntax, and an old cut of that is much the same.
   */
  @Override
  public @Nullable Dialect rehearsal(
      SegmentHistory history, int position, FieldSource.Factory cut) {
    byte[] past = history.before(position, RoutePlanner.STRETCH);
    Syntax syntax =
        past.length < RoutePlanner.MIN_JUDGED ? null : LineSurvey.syntaxOf(past, 0, past.length);
    if (syntax == null || syntax != WholeLines.within(cut)) {
      return null;
    }
    return switch (syntax) {
      case TABS -> Dialect.TABS;
      case SEMICOLONS -> Dialect.SEMICOLONS;
      case BARS -> Dialect.BARS;
      case COMMAS -> Dialect.COMMAS;
      default -> Dialect.LOG;
    };
  }

  @Override
  public Tokenizer.Factory tokenizers() {
    return WordCutter::new;
  }

  @Override
  public NumberPolicy numberPolicy() {
    return TunedNumberPolicy.INSTANCE;
  }

  @Override
  public PlannedCoder plannedCoder(Bounds bounds, BaseDistribution base) {
    return new PlannedWriter(bounds, base);
  }

  @Override
  public void foresee(List<byte[]> calls) {
    coming = calls;
    foreseen.clear();
    for (byte[] call : calls) {
      foreseen.charge(call.length);
    }
  }

  @Override
  public void spent(double bits) {
    routes.spent(Objects.requireNonNull(planned), callBytes, bits);
  }

  /** Returns how many calls it would foresee. */
  public static int lookahead(Effort effort) {
    return PlanTerms.lookahead(effort);
  }

  private List<Repeat> findCopies(
      SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    if (copies == null) {
      memory.charge(memoryToCode());
      copies = new RepeatFinder(history);
    }
    return copies.findAll(data, from, to, history.length() - to, lastDistance);
  }

  /** A short call, such as a flush makes, is too little for a trial. What came last stands in. */
  private void reviewPast(Outlook outlook) {
    SegmentHistory history = outlook.history();
    if (history.length() >= reviewedAt + Math.max(callBytes, RoutePlanner.STRETCH)) {
      reviewedAt = history.length();
      byte[] past = history.before(reviewedAt, Math.min(reviewedAt & ~1, Trial.SHORT_SAMPLE));
      Route order = Utf16Survey.orderOf(past, 0, past.length);
      past = order == null ? past : Utf16.narrow(order, past, 0, past.length);
      Sample sample = new Sample(past, 0, past.length);
      routes.review(sample, sample, order == null ? outlook : outlook.narrowed(order));
    }
  }

  /** Plans the first bytes at hand, in runs that are UTF-16 of one order or are not UTF-16. */
  private void planNew(Sample atHand, Outlook outlook, int length, List<Block> plan) {
    byte[] data = atHand.data();
    int to = atHand.from() + length;
    for (int at = atHand.from(), end; at < to; at = end) {
      Route order = orderAt(data, at, to);
      end = unitsEnd(at, to);
      while (end < to
          && orderAt(data, end, to) == order
          && (order == null || end - at < Utf16.MAX_BLOCK)) {
        end = unitsEnd(end, to);
      }
      Outlook here = outlook.after(at - atHand.from());
      if (order == null) {
        routes.plan(new Sample(data, at, end < to ? end : atHand.to()), here, end - at, plan);
      } else {
        byte[] narrow = Utf16.narrow(order, data, at, end);
        List<Block> narrowed = new ArrayList<>();
        routes.plan(
            new Sample(narrow, 0, narrow.length), here.narrowed(order), narrow.length, narrowed);
        plan.add(Block.utf16(order, end - at, narrowed));
      }
    }
  }

  private static @Nullable Route orderAt(byte[] data, int from, int to) {
    return to - from < 2 ? null : Utf16Survey.orderOf(data, from, unitsEnd(from, to));
  }

  /** Returns the end of a stretch of whole units, or of the odd byte after the last. */
  private static int unitsEnd(int from, int to) {
    return to - from < 2 ? to : from + Math.min((to - from) & ~1, RoutePlanner.STRETCH);
  }
}
