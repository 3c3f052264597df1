package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.bytes.ByteModels;
import org.deplump.model.fields.Cut;
import org.deplump.model.fields.Effort;
import org.deplump.model.fields.NumberPolicy;
import org.deplump.model.route.Block;
import org.deplump.model.route.Rehearsals;
import org.deplump.model.route.Route;
import org.deplump.model.route.SegmentHistory;
import org.deplump.model.route.Utf16;
import org.deplump.model.route.Writer;
import org.deplump.model.words.Tokenizer;
import org.deplump.model.writer.frozen.CopyFinder;
import org.deplump.model.writer.frozen.Dialect;
import org.deplump.model.writer.frozen.DialectSurvey;
import org.deplump.model.writer.frozen.WordParser;
import org.deplump.model.writer.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Plans a chunk: first its copies, then its UTF-16, and the rest by a {@link RoutePlanner}. */
public final class TrialWriter implements Writer {
  /** The code of a shorter call could well be too long to keep, which would cost the models. */
  private static final int MIN_PLANNED = 24;

  private final ByteModels byteModels;
  private final Effort effort;

  // A reader never plans, and so never makes these.
  private @Nullable CopyFinder copies;
  private @Nullable RoutePlanner routes;

  /** How long the history was when a short call last had it reviewed. */
  private int reviewedAt;

  public TrialWriter(ByteModels byteModels, Effort effort) {
    this.byteModels = byteModels;
    this.effort = effort;
  }

  /** Bounds the heap in bytes while it plans. Between plans it holds next to nothing. */
  public static long memoryNeeded(ByteModels byteModels, Effort effort) {
    return Utf16.MAX_BLOCK + new Bench(byteModels, effort).memoryNeeded();
  }

  @Override
  public List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    if (to - from < MIN_PLANNED) {
      return List.of(Block.of(Route.BYTES, to - from));
    } else if (to - from < Trial.HEAT_BYTES) {
      reviewPast(history, to - from);
    } else {
      reviewedAt = history.length();
    }
    if (copies == null) {
      copies = new CopyFinder(history);
    }
    List<Block> plan = new ArrayList<>();
    for (int at = from; at < to; at = copies.end()) {
      copies.find(data, at, to, history.length() - to, lastDistance);
      planNew(data, at, copies.start(), plan);
      if (copies.start() < to) {
        lastDistance = copies.distance();
        plan.add(Block.copy(copies.end() - copies.start(), lastDistance));
      }
    }
    return plan;
  }

  /**
   * Rehearses if what came last has the block's syntax, and an old cut of that is much the same.
   */
  @Override
  @SuppressWarnings("EnumOrdinal") // The order of the dialects is in the format.
  public int rehearsal(SegmentHistory history, int position, Cut cut) {
    byte[] past = history.before(position, RoutePlanner.STRETCH);
    Dialect dialect =
        past.length < RoutePlanner.MIN_JUDGED
            ? null
            : DialectSurvey.dialectOf(past, 0, past.length, null);
    return dialect != null && Syntax.of(dialect) == cut ? dialect.ordinal() : Rehearsals.NONE;
  }

  @Override
  public Tokenizer.Factory tokenizers() {
    return WordParser::new;
  }

  @Override
  public NumberPolicy numberPolicy() {
    return TunedNumberPolicy.INSTANCE;
  }

  /** A short call, such as a flush makes, is too little for a trial. What came last stands in. */
  private void reviewPast(SegmentHistory history, int callBytes) {
    if (history.length() >= reviewedAt + Math.max(callBytes, RoutePlanner.STRETCH)) {
      reviewedAt = history.length();
      byte[] past = history.before(reviewedAt, Math.min(reviewedAt & ~1, Trial.HEAT_BYTES));
      Route order = Utf16Survey.orderOf(past, 0, past.length);
      past = order == null ? past : Utf16.narrow(order, past, 0, past.length);
      Sample sample = new Sample(past, 0, past.length);
      routes().review(sample, sample);
    }
  }

  /** Plans bytes that are no copy, in runs that are UTF-16 of one order or are not UTF-16. */
  private void planNew(byte[] data, int from, int to, List<Block> plan) {
    for (int at = from, end; at < to; at = end) {
      Route order = orderAt(data, at, to);
      end = unitsEnd(at, to);
      while (end < to
          && orderAt(data, end, to) == order
          && (order == null || end - at < Utf16.MAX_BLOCK)) {
        end = unitsEnd(end, to);
      }
      if (order == null) {
        routes().plan(data, at, end, plan);
      } else {
        byte[] narrow = Utf16.narrow(order, data, at, end);
        List<Block> narrowed = new ArrayList<>();
        routes().plan(narrow, 0, narrow.length, narrowed);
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

  private RoutePlanner routes() {
    if (routes == null) {
      routes = new RoutePlanner(new Bench(byteModels, effort), effort);
    }
    return routes;
  }
}
