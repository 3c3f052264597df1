package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.fields.Effort;
import org.deplump.model.route.Block;
import org.deplump.model.writer.frozen.DialectSurvey;
import org.deplump.model.writer.frozen.ProseSurvey;
import org.deplump.model.writer.frozen.SurveyPlanner;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a route and a cut for each stretch of text or binary data, anew when the data changes.
 */
final class RoutePlanner {
  /** The data is looked at in stretches of about this many bytes. */
  static final int STRETCH = 1 << 15;

  /** Fewer bytes say too little to change anything. */
  static final int MIN_JUDGED = 1 << 13;

  /** Data whose profile is further than this from a choice's is of another kind. */
  private static final double CHANGE = 0.06;

  /** So many kinds of data are remembered with their choices. */
  private static final int KINDS = 16;

  // Trials may code this many bytes, and then one more for each few of the input.
  private static final int FIRST_ALLOWANCE = 1 << 20;
  private static final int INPUT_PER_TRIED = 16;

  private record Kind(ByteProfile profile, Choice choice) {}

  private final Bench bench;
  private final boolean allowsWords;

  /** The latest last. */
  private final List<Kind> kinds = new ArrayList<>();

  private Choice choice = Choice.BYTES;
  private long planned;

  RoutePlanner(Bench bench, Effort effort) {
    this.bench = bench;
    // The most thorough level codes prose better by the byte.
    allowsWords = !effort.isThorough();
  }

  /** Adds the blocks of some bytes to a plan. */
  void plan(byte[] data, int from, int to, List<Block> plan) {
    int start = from;
    for (int at = from, end; at < to; at = end) {
      end = SurveyPlanner.stretchEnd(data, at, to);
      Choice before = choice;
      if (end - at >= MIN_JUDGED) {
        review(data, at, end, to);
      }
      if (at > start && !choice.equals(before)) {
        plan.add(before.block(at - start));
        start = at;
      }
      planned += end - at;
    }
    plan.add(choice.block(to - start));
  }

  /** Reconsiders the choice for a stretch. The bytes up to {@code ahead} may have a say. */
  void review(byte[] data, int from, int to, int ahead) {
    if (isProse(data, from, to, ahead)) {
      choice = Choice.WORDS;
      return;
    }
    ByteProfile profile = new ByteProfile(data, from, to);
    if (profile.isBinary()) {
      choice = Choice.BYTES;
      return;
    }
    Kind kind = nearest(profile);
    boolean affordable = bench.work() < FIRST_ALLOWANCE + planned / INPUT_PER_TRIED;
    if (kind == null
        || (affordable
            && ahead - from >= Trial.HEAT_BYTES / 2
            && kind.profile().distance(profile) > CHANGE)) {
      kind =
          new Kind(
              new ByteProfile(data, from, Math.min(ahead, from + Trial.HEAT_BYTES)),
              Trial.run(bench, new Sample(data, from, ahead)));
    }
    kinds.remove(kind);
    kinds.add(kind);
    if (kinds.size() > KINDS) {
      kinds.remove(0);
    }
    choice = kind.choice();
  }

  /** Words learn slowly, so a short trial would wrong them. They must have a long way to go. */
  private boolean isProse(byte[] data, int from, int to, int ahead) {
    if (!allowsWords) {
      return false;
    } else if (choice.equals(Choice.WORDS)) {
      return ProseSurvey.mayStillBeProse(data, from, to)
          && DialectSurvey.dialectOf(data, from, to, null) == null;
    }
    boolean prose =
        planned == 0
            ? ProseSurvey.looksLikeProse(data, from, ahead)
            : ProseSurvey.isPlainProse(data, from, ahead);
    return prose && DialectSurvey.dialectOf(data, from, to, null) == null;
  }

  /** A change costs what the models have learned, so the present kind holds while it is near. */
  private @Nullable Kind nearest(ByteProfile profile) {
    Kind nearest = null;
    double least = Double.MAX_VALUE;
    for (int i = kinds.size() - 1; i >= 0 && least > CHANGE; i--) {
      double distance = kinds.get(i).profile().distance(profile);
      if (distance < least) {
        least = distance;
        nearest = kinds.get(i);
      }
    }
    return nearest;
  }
}
