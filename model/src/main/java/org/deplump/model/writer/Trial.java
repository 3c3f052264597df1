package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.fields.Cut;
import org.deplump.model.route.Route;
import org.deplump.model.tokens.Ascii;
import org.deplump.model.writer.ColumnTrial.Result;
import org.deplump.model.writer.syntax.Syntax;
import org.deplump.model.writer.syntax.SyntaxSurvey;

/**
 * Chooses between the byte model and the cuts that might suit some data, by coding a sample with
 * each. A short heat settles most cases, and a close one is run again on a longer sample.
 */
final class Trial {
  static final int HEAT_BYTES = 1 << 16;

  /** Fields are quicker, and gain more from a longer input, so bytes pay this factor. */
  private static final double BYTE_HANDICAP = 1.05;

  /** In ragged rows of bare numbers it is the bytes that gain, since no word names a column. */
  private static final double WORDLESS_HANDICAP = 0.95;

  /** Such rows have a letter in no more than one of this many bytes. */
  private static final int BYTES_PER_LETTER = 10;

  /** Whatever costs no more than this times the winner of the heat goes on to the final. */
  private static final double CLOSE = 1.08;

  /** Fields start slowly, so against the byte model this is close enough. */
  private static final double CLOSE_TO_BYTES = 1.5;

  private Trial() {}

  static Choice run(Bench bench, Sample sample) {
    Sample heat = sample.first(HEAT_BYTES);
    List<Cut> entrants = SyntaxSurvey.cutsFor(heat.data(), heat.from(), heat.to());
    if (entrants.isEmpty()) {
      return Choice.BYTES;
    }
    boolean wordless = entrants.equals(List.of(Syntax.TEXT)) && isWordless(heat);
    double handicap = wordless ? WORDLESS_HANDICAP : BYTE_HANDICAP;
    entrants.add(Cut.NONE);
    List<Result> results = race(bench, heat, entrants, handicap);
    Result winner = cheapest(results);
    double limit = winner.bits() * (winner.cut() == Cut.NONE ? CLOSE_TO_BYTES : CLOSE);
    List<Cut> finalists = new ArrayList<>();
    for (int i = 0; i < entrants.size(); i++) {
      if (results.get(i).bits() <= limit) {
        finalists.add(entrants.get(i));
      }
    }
    Sample longer = sample.first(bench.maxSample());
    if ((finalists.size() > 1 || winner.isClose()) && longer.length() >= 2 * heat.length()) {
      winner = cheapest(race(bench, longer, finalists, handicap));
    }
    return winner.cut() == Cut.NONE ? Choice.BYTES : new Choice(Route.FIELDS, winner.cut());
  }

  /** {@link Cut#NONE} stands for the byte model. */
  private static List<Result> race(
      Bench bench, Sample sample, List<Cut> entrants, double handicap) {
    List<Result> results = new ArrayList<>();
    for (Cut cut : entrants) {
      results.add(
          cut == Cut.NONE
              ? new Result(cut, handicap * bench.costByBytes(sample), false)
              : new ColumnTrial(bench, sample, cut).run());
    }
    return results;
  }

  private static Result cheapest(List<Result> results) {
    Result cheapest = results.get(0);
    for (Result result : results) {
      cheapest = result.bits() < cheapest.bits() ? result : cheapest;
    }
    return cheapest;
  }

  private static boolean isWordless(Sample sample) {
    int letters = 0;
    for (int at = sample.from(); at < sample.to(); at++) {
      letters += Ascii.isLetter(sample.data()[at]) ? 1 : 0;
    }
    return letters * BYTES_PER_LETTER < sample.length();
  }
}
