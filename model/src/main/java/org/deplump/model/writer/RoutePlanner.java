package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.fields.Cut;
import org.deplump.model.fields.Effort;
import org.deplump.model.route.Block;
import org.deplump.model.route.Route;
import org.deplump.model.writer.frozen.Dialect;
import org.deplump.model.writer.frozen.DialectSurvey;
import org.deplump.model.writer.frozen.ProseSurvey;
import org.deplump.model.writer.frozen.SurveyPlanner;
import org.deplump.model.writer.syntax.Syntax;
import org.deplump.model.writer.syntax.SyntaxSurvey;
import org.jspecify.annotations.Nullable;

/** Chooses a route and a cut for each stretch of data, and chooses anew when the data changes. */
final class RoutePlanner {
  /** The data is looked at in stretches of about this many bytes. */
  static final int STRETCH = SurveyPlanner.STRETCH;

  /** Fewer bytes say too little to change anything. */
  static final int MIN_JUDGED = SurveyPlanner.MIN_SURVEYED;

  /** Data whose profile is further than this from a kind's is of another. */
  private static final double CHANGE = 0.06;

  /** So many kinds of data are remembered with their choices. */
  private static final int KINDS = 16;

  private record Kind(ByteProfile profile, Choice choice) {}

  private final Bench bench;
  private final boolean allowsWords;

  /** The last to be used comes last. */
  private final List<Kind> kinds = new ArrayList<>();

  private Choice choice = Choice.BYTES;
  private boolean isFirst = true;

  RoutePlanner(Bench bench, Effort effort) {
    this.bench = bench;
    // The most thorough level codes prose better by the byte.
    allowsWords = !effort.isThorough();
  }

  /** Adds to a plan the blocks of the first {@code length} bytes at hand. */
  void plan(Sample atHand, int length, List<Block> plan) {
    byte[] data = atHand.data();
    int start = atHand.from();
    int to = start + length;
    for (int at = start, end; at < to; at = end) {
      end = SurveyPlanner.stretchEnd(data, at, to);
      Choice before = choice;
      if (end - at >= MIN_JUDGED) {
        review(new Sample(data, at, end), new Sample(data, at, atHand.to()));
      }
      if (at > start && !choice.isSameAs(before)) {
        plan.add(before.block(at - start));
        start = at;
      }
      bench.earn(end - at);
    }
    plan.add(choice.block(to - start));
  }

  /** Reconsiders the choice for a stretch, which is the start of all the bytes at hand. */
  void review(Sample stretch, Sample atHand) {
    ByteProfile profile = new ByteProfile(stretch.data(), stretch.from(), stretch.to());
    Kind kind = recall(profile);
    if (profile.isBinary()) {
      choice = Choice.BYTES;
    } else if (kind != null && kind.choice().route() == Route.FIELDS) {
      choice = kind.choice();
    } else if (isProse(stretch, atHand)) {
      choice = Choice.WORDS;
    } else {
      choice = kind == null ? chooseAnew(stretch, atHand) : kind.choice();
    }
    isFirst = false;
  }

  private Choice chooseAnew(Sample stretch, Sample atHand) {
    // A trial is judged on its second half, which is past any change within the stretch.
    Sample heat = atHand.first(Trial.HEAT_BYTES);
    ByteProfile profile = new ByteProfile(heat.data(), heat.middle(), heat.to());
    Kind coming = recall(profile);
    if (coming != null && coming.choice().isSameAs(choice) && choice.route() == Route.FIELDS) {
      // The stretch is an island, such as one very long line.
      return choice;
    } else if (coming != null || heat.length() < Trial.HEAT_BYTES / 2 || !bench.canAfford()) {
      return untried(stretch);
    }
    if (kinds.size() == KINDS) {
      kinds.remove(0);
    }
    Kind kind = new Kind(profile, Trial.run(bench, atHand, choice));
    kinds.add(kind);
    return kind.choice();
  }

  /** Goes by the look of the data, and keeps the present cut if that is for the same syntax. */
  private Choice untried(Sample stretch) {
    List<Cut> cuts = SyntaxSurvey.cutsFor(stretch.data(), stretch.from(), stretch.to());
    Dialect dialect = dialectOf(stretch);
    if (cuts.contains(choice.syntax())) {
      return choice;
    }
    return dialect == null
        ? Choice.BYTES
        : new Choice(Route.FIELDS, Syntax.of(dialect), Syntax.of(dialect));
  }

  /** Words learn slowly, so a short trial would wrong them. They must have a long way to go. */
  private boolean isProse(Sample stretch, Sample atHand) {
    if (!allowsWords) {
      return false;
    }
    byte[] data = stretch.data();
    boolean isProse =
        choice.route() == Route.WORDS
            ? ProseSurvey.mayStillBeProse(data, stretch.from(), stretch.to())
            : isFirst
                ? ProseSurvey.looksLikeProse(data, atHand.from(), atHand.to())
                : ProseSurvey.isPlainProse(data, atHand.from(), atHand.to());
    return isProse && dialectOf(stretch) == null;
  }

  /** A change costs what the models have learned, so the latest kind that is near will do. */
  private @Nullable Kind recall(ByteProfile profile) {
    for (int i = kinds.size() - 1; i >= 0; i--) {
      if (kinds.get(i).profile().distance(profile) <= CHANGE) {
        kinds.add(kinds.remove(i));
        return kinds.get(kinds.size() - 1);
      }
    }
    return null;
  }

  private static @Nullable Dialect dialectOf(Sample stretch) {
    return DialectSurvey.dialectOf(stretch.data(), stretch.from(), stretch.to(), null);
  }
}
