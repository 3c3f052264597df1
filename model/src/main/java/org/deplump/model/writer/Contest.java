package org.deplump.model.writer;

import java.io.ByteArrayOutputStream;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.pages.Scheme;

/** Sets planned columns against the adaptive model that a trial has chosen, on a longer sample. */
final class Contest {
  /** Plans that cost this factor of the adaptive model on a short sample get no longer one. */
  private static final double HOPELESS_AT_FIRST = 1.6;

  /** Those that would cost this with their text spelled need none. */
  private static final double CLEAR = 1.08;

  /** Text makes a sample flatter plans, by this share of what spelling it saves. */
  private static final double LASTING_LOSS = 0.4;

  /** An estimate of spelling may be wrong by this factor. */
  private static final double DOUBTFUL = 1.1;

  /** It cannot be trusted at all once spelling has saved this factor of it. */
  private static final double MISJUDGED = 3;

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

  /** The same with their text spelled, by an estimate until {@link #trySpelling}. */
  private double spelled = Double.POSITIVE_INFINITY;

  private boolean misjudgedSpelling;

  Contest(SampleCoder coder, PlanTerms terms, Bounds bounds, byte[] text, Choice rival) {
    this.coder = coder;
    this.terms = terms;
    this.bounds = bounds;
    sample = new Sample(text, 0, text.length);
    adaptive = coder.costOfRival(sample, rival);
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
    if (bits < planned) {
      planned = bits;
      spelled = bits - SpellingWatch.lossIn(scheme);
    }
    return bits;
  }

  boolean isAllButFree() {
    return Math.min(planned, adaptive) < TINY_COST * sample.length() / 2;
  }

  boolean isClearWin() {
    return planned <= terms.comfort * adaptive && spelled <= clearRatio() * adaptive;
  }

  /** Tells whether a longer sample might give another result. */
  boolean isOpen() {
    return !isClearWin() && (isAllButFree() || planned < HOPELESS_AT_FIRST * adaptive);
  }

  /** Takes the best scheme, and gives the verdict. A close one leaves all its text spelled. */
  boolean isWonBy(Scheme scheme, Cut cut) {
    double bearable = terms.tolerance * adaptive;
    if (planned > bearable && spelled < DOUBTFUL * bearable) {
      trySpelling(scheme, cut);
    }
    double lasting = spelled + LASTING_LOSS * (planned - spelled);
    return planned <= bearable || lasting * terms.spellingHandicap() <= bearable;
  }

  /** Returns what the plans cost with their text spelled, as a factor of their rival. */
  double spelledRatio() {
    return spelled / adaptive;
  }

  /** Tells whether the plans need spelling to win, though no estimate would ask for it. */
  boolean misjudgedSpelling() {
    return misjudgedSpelling;
  }

  private double clearRatio() {
    return Math.min(terms.comfort, CLEAR);
  }

  private void trySpelling(Scheme scheme, Cut cut) {
    boolean hasText = SpellingWatch.spellAll(scheme);
    double bits = hasText ? coder.costByPlans(sample, scheme, cut, bounds) : planned;
    misjudgedSpelling = planned - bits > MISJUDGED * (planned - spelled);
    spelled = Math.min(planned, bits);
  }
}
