package org.deplump.model.writer;

import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.writer.ColumnTrial.Result;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.NestedCut;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.SyntaxSurvey;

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

  /** In documents it is the bytes that gain, and so they do in ragged rows that have no words. */
  private static final double DOCUMENT_HANDICAP = 0.96;

  /** Such rows have a letter in no more than one of this many bytes. */
  private static final int BYTES_PER_LETTER = 10;

  // A trial is close while fields cost between these factors of bytes. They start more slowly.
  private static final double CLOSE_FROM = 0.96;
  private static final double CLOSE_TO = 1.5;

  private Trial() {}

  /** Takes the choice that is in force. */
  static Choice run(SampleCoder coder, Sample sample, Choice present) {
    Sample head = sample.first(SHORT_SAMPLE);
    Result best = null;
    for (Cut cut : SyntaxSurvey.cutsFor(head.data(), head.middle(), head.to())) {
      Result result = new ColumnTrial(coder, head, cut, present).run();
      best = best == null || result.bits() < best.bits() ? result : best;
    }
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
    return ratio < 1 ? new Choice(Route.FIELDS, best.syntax(), best.cut()) : Choice.BYTES;
  }

  /** Treatments that have clearly won are only costed on the longer sample, not sought again. */
  private static Result tryAgain(SampleCoder coder, Sample longer, Result first, Choice present) {
    if (first.cut() instanceof NestedCut settled && !first.isClose()) {
      double bits = coder.costByFields(longer, settled).totalBits();
      return new Result(first.syntax(), settled, bits, /* isClose= */ false);
    }
    return new ColumnTrial(coder, longer, first.syntax(), present).run();
  }

  private static double handicap(Sample sample, Cut syntax, Choice present) {
    if (syntax == Syntax.TEXT && isWordless(sample)) {
      return DOCUMENT_HANDICAP;
    } else if (syntax == present.syntax()) {
      return NEWCOMER_HANDICAP;
    }
    return syntax == Syntax.MARKUP || syntax == Syntax.YAML ? DOCUMENT_HANDICAP : BYTE_HANDICAP;
  }

  private static boolean isWordless(Sample sample) {
    int letters = 0;
    for (int at = sample.middle(); at < sample.to(); at++) {
      letters += Ascii.isLetter(sample.data()[at]) ? 1 : 0;
    }
    return letters * BYTES_PER_LETTER < sample.to() - sample.middle();
  }
}
