package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.core.Effort;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.LineSurvey;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.SyntaxSurvey;
import org.jspecify.annotations.Nullable;

/** Chooses a route and a cut for each stretch of data, and chooses anew when the data changes. */
final class RoutePlanner {
  /** The data is looked at in stretches of about this many bytes. */
  static final int STRETCH = 1 << 15;

  /** Fewer bytes say too little to change anything. */
  static final int MIN_JUDGED = 1 << 13;

  /** Data whose profile is further than this from a kind's is of another. */
  private static final double CHANGE = 0.06;

  /** So many kinds of data are remembered with their choices. */
  private static final int PRECEDENTS = 16;

  private record Precedent(ByteProfile profile, Choice choice) {}

  private final SampleCoder coder;
  private final boolean allowsWords;

  /** The last to be used comes last. */
  private final List<Precedent> precedents = new ArrayList<>();

  private Choice choice = Choice.BYTES;
  private boolean isFirst = true;

  RoutePlanner(SampleCoder coder, Effort effort) {
    this.coder = coder;
    // The most thorough level codes prose better by the byte.
    allowsWords = !effort.isThorough();
  }

  /** Adds to a plan the blocks of the first {@code length} bytes at hand. */
  void plan(Sample atHand, int length, List<Block> plan) {
    byte[] data = atHand.data();
    int start = atHand.from();
    int to = start + length;
    for (int at = start, end; at < to; at = end) {
      end = stretchEnd(data, at, to);
      Choice before = choice;
      if (end - at >= MIN_JUDGED) {
        review(new Sample(data, at, end), new Sample(data, at, atHand.to()));
      }
      if (at > start && !choice.isSameAs(before)) {
        plan.add(before.block(at - start));
        start = at;
      }
      coder.earn(end - at);
    }
    plan.add(choice.block(to - start));
  }

  /** Reconsiders the choice for a stretch, which is the start of all the bytes at hand. */
  void review(Sample stretch, Sample atHand) {
    ByteProfile profile = new ByteProfile(stretch.data(), stretch.from(), stretch.to());
    Precedent precedent = recall(profile);
    if (profile.isBinary()) {
      choice = Choice.BYTES;
    } else if (precedent != null && precedent.choice().route() == Route.FIELDS) {
      choice = precedent.choice();
    } else if (isProse(stretch, atHand)) {
      choice = Choice.WORDS;
    } else {
      choice = precedent == null ? chooseAnew(stretch, atHand) : precedent.choice();
    }
    isFirst = false;
  }

  private Choice chooseAnew(Sample stretch, Sample atHand) {
    // A trial is judged on its second half, which is past any change within the stretch.
    Sample head = atHand.first(Trial.SHORT_SAMPLE);
    ByteProfile profile = new ByteProfile(head.data(), head.middle(), head.to());
    Precedent coming = recall(profile);
    if (coming != null && coming.choice().isSameAs(choice) && choice.route() == Route.FIELDS) {
      // The stretch is an island, such as one very long line.
      return choice;
    } else if (coming != null || head.length() < Trial.SHORT_SAMPLE / 2 || !coder.canAfford()) {
      return untried(stretch);
    }
    if (precedents.size() == PRECEDENTS) {
      precedents.remove(0);
    }
    Precedent precedent = new Precedent(profile, Trial.run(coder, atHand, choice));
    precedents.add(precedent);
    return precedent.choice();
  }

  /** Goes by the look of the data, and keeps the present cut if that is for the same syntax. */
  private Choice untried(Sample stretch) {
    List<Cut> cuts = SyntaxSurvey.cutsFor(stretch.data(), stretch.from(), stretch.to());
    Syntax syntax = syntaxOf(stretch);
    if (cuts.contains(choice.syntax())) {
      return choice;
    }
    return syntax == null ? Choice.BYTES : new Choice(Route.FIELDS, syntax, syntax);
  }

  /** Words learn slowly, so a short trial would wrong them. They must have a long way to go. */
  private boolean isProse(Sample stretch, Sample atHand) {
    if (!allowsWords) {
      return false;
    }
    byte[] data = stretch.data();
    boolean isProse =
        choice.route() == Route.WORDS
            ? ProseTests.mayStillBeProse(data, stretch.from(), stretch.to())
            : isFirst
                ? ProseTests.looksLikeProse(data, atHand.from(), atHand.to())
                : ProseTests.isPlainProse(data, atHand.from(), atHand.to());
    return isProse && syntaxOf(stretch) == null;
  }

  /** A change costs what the models have learned, so the latest kind that is near will do. */
  private @Nullable Precedent recall(ByteProfile profile) {
    for (int i = precedents.size() - 1; i >= 0; i--) {
      if (precedents.get(i).profile().distance(profile) <= CHANGE) {
        precedents.add(precedents.remove(i));
        return precedents.get(precedents.size() - 1);
      }
    }
    return null;
  }

  private static @Nullable Syntax syntaxOf(Sample stretch) {
    return LineSurvey.syntaxOf(stretch.data(), stretch.from(), stretch.to());
  }

  /** A stretch ends with a line if one ends soon enough, and leaves no sliver behind it. */
  private static int stretchEnd(byte[] data, int from, int to) {
    if (to - from < STRETCH + STRETCH / 2) {
      return to;
    }
    int end = from + STRETCH;
    while (end < from + STRETCH + STRETCH / 8 && data[end - 1] != '\n') {
      end++;
    }
    return end;
  }
}
