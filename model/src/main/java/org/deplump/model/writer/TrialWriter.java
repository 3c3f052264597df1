package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.List;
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
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.words.Tokenizer;
import org.deplump.model.writer.cut.LineSurvey;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.WholeLines;
import org.deplump.model.writer.cut.WordCutter;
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

  /** Made by the first plan, which a small input never has. */
  private @Nullable RepeatFinder copies;

  /** How long the history was when a short call last had it reviewed. */
  private int reviewedAt;

  public TrialWriter(ByteModels byteModels, Effort effort) {
    this.effort = effort;
    trialModels = TrialModels.of(byteModels, effort);
    coder = new SampleCoder(trialModels);
    routes = new RoutePlanner(coder, effort);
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

  @Override
  public List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    if (to - from < MIN_PLANNED) {
      return List.of(Block.of(Route.BYTES, to - from));
    }
    boolean modelsAreSmall = history.length() - (to - from) < ChunkCoder.smallInput(effort);
    boolean lean = effort.isLeanAt(history.length()) && !modelsAreSmall;
    coder.use(lean ? trialModels.lean() : trialModels);
    if (to - from < Trial.SHORT_SAMPLE) {
      reviewPast(history, to - from);
    } else {
      reviewedAt = history.length();
    }
    List<Repeat> found = findCopies(history, data, from, to, lastDistance);
    return WholeLines.adapt(planAround(found, data, from, to), history, from, to);
  }

  private List<Block> planAround(List<Repeat> found, byte[] data, int from, int to) {
    // A trial is fair only on what the models will see, and may need all of that.
    Sample rest = new Sample(data, from, to).without(found);
    List<Block> plan = new ArrayList<>();
    int at = from;
    for (Repeat copy : found) {
      planNew(rest, copy.start() - at, plan);
      plan.add(Block.copy(copy.length(), copy.distance()));
      rest = rest.after(copy.start() - at);
      at = copy.end();
    }
    planNew(rest, rest.length(), plan);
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

  private List<Repeat> findCopies(
      SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    if (copies == null) {
      memory.charge(memoryToCode());
      copies = new RepeatFinder(history);
    }
    return copies.findAll(data, from, to, history.length() - to, lastDistance);
  }

  /** A short call, such as a flush makes, is too little for a trial. What came last stands in. */
  private void reviewPast(SegmentHistory history, int callBytes) {
    if (history.length() >= reviewedAt + Math.max(callBytes, RoutePlanner.STRETCH)) {
      reviewedAt = history.length();
      byte[] past = history.before(reviewedAt, Math.min(reviewedAt & ~1, Trial.SHORT_SAMPLE));
      Route order = Utf16Survey.orderOf(past, 0, past.length);
      past = order == null ? past : Utf16.narrow(order, past, 0, past.length);
      Sample sample = new Sample(past, 0, past.length);
      routes.review(sample, sample);
    }
  }

  /** Plans the first bytes at hand, in runs that are UTF-16 of one order or are not UTF-16. */
  private void planNew(Sample atHand, int length, List<Block> plan) {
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
      if (order == null) {
        routes.plan(new Sample(data, at, end < to ? end : atHand.to()), end - at, plan);
      } else {
        byte[] narrow = Utf16.narrow(order, data, at, end);
        List<Block> narrowed = new ArrayList<>();
        routes.plan(new Sample(narrow, 0, narrow.length), narrow.length, narrowed);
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
