package org.deplump.model.writer;

import java.util.List;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.writer.ColumnTrial.Result;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.NestedCut;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.SyntaxSurvey;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the byte model and the cuts that might suit some data, by coding a sample with
 * each. A short sample settles most cases, and a close one is tried again on a longer.
 */
final class Trial {
  static final int SHORT_SAMPLE = 1 << 16;

  /** Fields are quicker, and gain more from a longer input, so bytes pay this factor. */
  private static final double BYTE_HANDICAP = 1.05;

  /** They pay this where the field model has long been learning this syntax. */
  private static final double NEWCOMER_HANDICAP = 2;

  /** Another syntax pays this where there are plans, which would all be lost. */
  private static final double RECUT_HANDICAP = 1.15;

  /** In documents it is the bytes that gain, and so they do in ragged rows that have no words. */
  private static final double DOCUMENT_HANDICAP = 0.96;

  /** Such rows have a letter in no more than one of this many bytes. */
  private static final int BYTES_PER_LETTER = 10;

  // A trial is close while fields cost between these factors of bytes. They start more slowly.
  private static final double CLOSE_FROM = 0.96;
  private static final double CLOSE_TO = 1.5;

  /** A line is long if it is this part of a sample. */
  private static final int LONG_LINE_SHARE = 8;

  private Trial() {}

  /** Takes the choice that is in force. */
  static Choice run(SampleCoder coder, Sample sample, Choice present) {
    Sample head = sample.first(SHORT_SAMPLE);
    Choice choice = run(coder, sample, head, present);
    boolean isDoubtful =
        choice.route() == Route.BYTES && choice.cut() != Cut.NONE && isUneven(head);
    return isDoubtful && coder.canAfford()
        ? run(coder, sample, sample.first(coder.maxSample()), present)
        : choice;
  }

  /** Tries on the long sample at once, for data on which a choice has turned out badly. */
  static Choice runAfresh(SampleCoder coder, Sample sample) {
    return run(coder, sample, sample.first(coder.maxSample()), Choice.BYTES);
  }

  private static Choice run(SampleCoder coder, Sample sample, Sample head, Choice present) {
    Result best = bestCut(coder, head, present);
    if (best == null) {
      return Choice.BYTES;
    }
    double handicap = handicap(head, best.syntax(), present);
    double ratio = best.bits() / (handicap * coder.costByBytes(head));
    boolean isClose = ratio > CLOSE_FROM && ratio < CLOSE_TO;
    Sample longer = sample.first(coder.maxSample());
    if ((isClose || (ratio < 1 && best.isClose()))
        && longer.length() >= 2 * head.length()
        && coder.canAfford()) {
      best = tryAgain(coder, longer, best, present);
      ratio = isClose ? best.bits() / (handicap * coder.costByBytes(longer)) : ratio;
    }
    return new Choice(
        ratio < 1 ? Route.FIELDS : Route.BYTES, best.syntax(), best.cut(), best.finer());
  }

  private static @Nullable Result bestCut(SampleCoder coder, Sample head, Choice present) {
    List<Cut> cuts = SyntaxSurvey.cutsFor(head.data(), head.middle(), head.to());
    boolean isPlanned = present.route() == Route.PLANNED;
    if (isPlanned && !cuts.isEmpty() && !cuts.contains(present.syntax())) {
      cuts.add(present.syntax());
    }
    Result best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Cut cut : cuts) {
      Result result = new ColumnTrial(coder, head, cut, present).run();
      double bits = result.bits() * (isPlanned && cut != present.syntax() ? RECUT_HANDICAP : 1);
      if (bits < least) {
        least = bits;
        best = result;
      }
    }
    return best;
  }

  /** Treatments that have clearly won are only costed on the longer sample, not sought again. */
  private static Result tryAgain(SampleCoder coder, Sample longer, Result first, Choice present) {
    if (first.cut() instanceof NestedCut settled && !first.isClose()) {
      double bits = coder.costByFields(longer, settled);
      return new Result(first.syntax(), settled, first.finer(), bits, /* isClose= */ false);
    }
    return new ColumnTrial(coder, longer, first.syntax(), present).run();
  }

  private static double handicap(Sample sample, Cut syntax, Choice present) {
    if (syntax == Syntax.TEXT && isWordless(sample)) {
      return DOCUMENT_HANDICAP;
    } else if (syntax == present.syntax() && present.route() != Route.BYTES) {
      return NEWCOMER_HANDICAP;
    }
    return syntax == Syntax.MARKUP || syntax == Syntax.YAML ? DOCUMENT_HANDICAP : BYTE_HANDICAP;
  }

  /** Tells whether a few long lines among short ones would decide a trial. */
  private static boolean isUneven(Sample sample) {
    int lines = 0;
    int longest = 0;
    for (int at = sample.from(), start = at; at < sample.to(); at++) {
      if (sample.data()[at] == '\n') {
        lines++;
        longest = Math.max(longest, at - start);
        start = at;
      }
    }
    return lines >= 2 * LONG_LINE_SHARE && longest > sample.length() / LONG_LINE_SHARE;
  }

  private static boolean isWordless(Sample sample) {
    int letters = 0;
    for (int at = sample.middle(); at < sample.to(); at++) {
      letters += Ascii.isLetter(sample.data()[at]) ? 1 : 0;
    }
    return letters * BYTES_PER_LETTER < sample.to() - sample.middle();
  }
}
