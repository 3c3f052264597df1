package org.deplump.model.writer;

import org.deplump.model.format.core.Effort;
import org.deplump.model.writer.planning.Planner.Diligence;

/** What a level spends on finding plans, and what size it gives for their speed. */
enum PlanTerms {
  FAST(4, new Diligence(26_000, 3_500, 10, 1), 640, 1, 1, 1.15, 1.15),
  DEFAULT(8, new Diligence(44_000, 5_000, 14, 2), 320, 1.2, 1.02, 1.10, 1.10),
  BEST(8, new Diligence(100_000, 10_000, 16, 2), 64, 2, 0, 0.7, 0.88);

  private static final int CHUNK = 1 << 18;

  /** A heap that shrinks the models further has no room for a planner. */
  private static final int MAX_SHRINK = 5;

  private final int lookahead;

  @SuppressWarnings("ImmutableEnumChecker") // It is a record of ints.
  final Diligence diligence;

  /** Past its first plans, a planner may try one case for so many bytes of input. */
  final int inputPerCase;

  /** How many times as much its byte model saves on copies as the quickest does. */
  final double spellingPower;

  /** With all their new text spelled, plans seldom cost more than this factor of their rival. */
  final double par;

  /** The byte model, which is slow, spells new text until plans cost this factor of their rival. */
  final double comfort;

  /** They are taken while a sample costs up to this factor, with all its new text spelled. */
  final double tolerance;

  PlanTerms(
      int lookahead,
      Diligence diligence,
      int inputPerCase,
      double spellingPower,
      double par,
      double comfort,
      double tolerance) {
    this.lookahead = lookahead;
    this.diligence = diligence;
    this.inputPerCase = inputPerCase;
    this.spellingPower = spellingPower;
    this.par = par;
    this.comfort = comfort;
    this.tolerance = tolerance;
  }

  /**
   * Plans that need the byte model to win gain little on the quickest rival, so pay this factor.
   */
  double spellingHandicap() {
    return this == FAST ? 1.04 : 1;
  }

  static PlanTerms of(Effort effort) {
    return effort.isQuick() ? FAST : effort.isThorough() ? BEST : DEFAULT;
  }

  /** Returns how many chunks a writer looks ahead, which is 0 if it makes no plans. */
  static int lookahead(Effort effort) {
    if (!effort.hasPlans() || effort.shrink() > MAX_SHRINK) {
      return 0;
    }
    return effort.shrink() > 0 ? FAST.lookahead : of(effort).lookahead;
  }

  static int sightBytes(Effort effort) {
    return lookahead(effort) * CHUNK;
  }
}
