package org.deplump.model.writer;

import java.io.ByteArrayOutputStream;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.pages.Scheme;

/** Sets planned columns against the adaptive model that a trial has chosen, on a longer sample. */
final class Contest {
  /** Plans that cost this factor of the adaptive model are given up. */
  private static final double HOPELESS = 1.38;

  /** On a short sample they may cost this, since they learn more slowly. */
  private static final double HOPELESS_AT_FIRST = 1.6;

  /** At so few bits a byte, one lucky plan turns any result round. */
  private static final double TINY_COST = 0.07;

  /** The sample is taken from so many places. */
  private static final int PLACES = 3;

  private final SampleCoder coder;
  private final PlanTerms terms;
  private final Bounds bounds;
  private final Sample sample;

  // The bits of the sample's second half: by the rival, and by the best plans with no spelling.
  private final double adaptive;
  private double planned = Double.POSITIVE_INFINITY;

  Contest(SampleCoder coder, PlanTerms terms, Bounds bounds, byte[] text, Choice rival) {
    this.coder = coder;
    this.terms = terms;
    this.bounds = bounds;
    sample = new Sample(text, 0, text.length);
    adaptive =
        rival.route() == Route.FIELDS
            ? coder.costByFields(sample, rival.cut())
            : coder.costByBytes(sample);
  }

  /**
   * Returns so many bytes from all over a text. Its first half, which the models learn from, has
   * what comes just before each piece of the second.
   */
  static byte[] sampleOf(byte[] text, int length) {
    if (text.length <= length) {
      return text;
    }
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    int piece = length / PLACES / 2;
    for (int half = 0; half < 2; half++) {
      for (int place = 0; place < PLACES; place++) {
        int start = (text.length - 2 * piece) / (PLACES - 1) * place + half * piece;
        int from = start == 0 ? 0 : lineStartNear(text, start, piece / 4);
        sample.write(text, from, lineStartNear(text, start + piece, piece / 4) - from);
      }
    }
    return sample.toByteArray();
  }

  private static int lineStartNear(byte[] text, int at, int reach) {
    int start = at;
    while (start > at - reach && text[start - 1] != '\n') {
      start--;
    }
    return start == at - reach ? at : start;
  }

  /** Codes the sample under a scheme, and returns its cost. */
  double enter(Scheme scheme, Cut cut) {
    double bits = coder.costByPlans(sample, scheme, cut, bounds);
    bits += SpellingTrial.drift(scheme);
    planned = Math.min(planned, bits);
    return bits;
  }

  boolean isAllButFree() {
    return Math.min(planned, adaptive) < TINY_COST * sample.length() / 2;
  }

  boolean isClearWin() {
    return planned <= terms.comfort * adaptive;
  }

  /** Tells whether a longer sample might give another result. */
  boolean isOpen() {
    return !isClearWin() && (isAllButFree() || planned < HOPELESS_AT_FIRST * adaptive);
  }

  /** Takes the best scheme, chooses which of its columns are spelled, and gives the verdict. */
  boolean isWonBy(Scheme scheme, Cut cut) {
    double saved = 0;
    if (!isClearWin() && planned < HOPELESS * adaptive) {
      SpellingTrial spelling = new SpellingTrial(scheme);
      if (spelling.begin()) {
        coder.costByPlans(sample, scheme, cut, bounds);
        saved = spelling.settle(planned - terms.comfort * adaptive);
      }
    }
    scheme.clearAccounts();
    return planned - saved <= terms.tolerance * adaptive;
  }
}
