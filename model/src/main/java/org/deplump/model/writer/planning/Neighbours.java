package org.deplump.model.writer.planning;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.planned.Signals;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.ShapeParser;
import org.deplump.model.writer.pages.Style;

/** The columns that mostly come shortly before one, and that vary. */
final class Neighbours {
  private static final int PROBES = 16;

  /** A probe looks back over so many tokens, or until it has met so many columns. */
  private static final int REACH = 400;

  private static final int FARTHEST = 64;

  /** So many of those get votes for being near. */
  static final int NEAREST = 24;

  /** A column also gets votes for holding the same text or number, which chance would not. */
  private static final int TWIN_VOTES = 4 * NEAREST;

  private static final int TWIN_BYTES = 4;

  /** The nearest first. */
  final List<Integer> columns = new ArrayList<>();

  /** Their signals that are worth trying as keys, with the column's own. */
  final List<Integer> sources = new ArrayList<>();

  Neighbours(Bench bench, Cases cases, int most) {
    int[] votes = new int[bench.sample.columns()];
    int[] lastProbes = new int[votes.length];
    ShapeParser parser = new ShapeParser();
    int probes = Math.min(PROBES, cases.size());
    for (int probe = 1; probe <= probes; probe++) {
      int place = cases.place((int) ((long) probe * cases.size() / probes) - 1);
      long number = bigNumberAt(bench, place, parser);
      for (int at = place - 1, met = 0; at >= Math.max(0, place - REACH) && met < FARTHEST; at--) {
        int other = bench.sample.fields().column(at);
        if (other != cases.column
            && lastProbes[other] != probe
            && bench.sample.changes(other) > 1) {
          lastProbes[other] = probe;
          boolean isTwin =
              number != 0 ? bigNumberAt(bench, at, parser) == number : isSameText(bench, at, place);
          int vote = (met < NEAREST ? 2 * NEAREST - met : 0) + (isTwin ? TWIN_VOTES : 0);
          if (votes[other] == 0 && vote > 0) {
            columns.add(other);
          }
          votes[other] += vote;
          met++;
        }
      }
    }
    Shortlist<Integer> nearest = new Shortlist<>(most);
    for (int other : columns) {
      nearest.offer(other, -votes[other]);
    }
    columns.clear();
    columns.addAll(nearest.leaders());
    addSources(bench, cases.column);
  }

  private Neighbours(Neighbours others) {
    columns.addAll(others.columns);
    sources.addAll(others.sources);
  }

  /** Returns these with a column's last shape, for when shapes are its tokens. */
  Neighbours withOwnShape(int own) {
    Neighbours more = new Neighbours(this);
    more.sources.add(Signals.source(own, Signals.SHAPE));
    return more;
  }

  /** Returns a value's number if it has one of many digits, and otherwise 0. */
  private static long bigNumberAt(Bench bench, int place, ShapeParser parser) {
    Fields fields = bench.sample.fields();
    Style style = bench.scheme.plan(fields.column(place)).style();
    boolean hasNumber =
        fields.length(place) >= TWIN_BYTES
            && style.hasNumbers()
            && parser.parse(style, fields.text(), fields.start(place), fields.end(place));
    return hasNumber && parser.number() >= 1000 ? parser.number() : 0;
  }

  private static boolean isSameText(Bench bench, int place, int other) {
    return bench.sample.word(place) == bench.sample.word(other)
        && bench.sample.fields().length(place) >= TWIN_BYTES;
  }

  private void addSources(Bench bench, int own) {
    for (int other : columns) {
      sources.add(Signals.source(other, Signals.TOKEN));
      if (bench.isNumeric(other) && sources.size() < NEAREST / 2) {
        sources.add(Signals.source(other, Signals.SHAPE));
      }
    }
    sources.add(Signals.source(own, Signals.TOKEN));
    sources.add(Signals.source(own, Signals.PREVIOUS));
    sources.add(Signals.source(own & ~1, Signals.ORIGIN));
    if (!columns.isEmpty()) {
      sources.add(Signals.source(columns.get(0), Signals.PREVIOUS));
    }
  }
}
