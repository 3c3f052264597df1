package org.deplump.model.legacy;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.blocks.TokenModels;
import org.deplump.model.format.rehearsal.Dialect;

/** Cuts the bytes of a call into blocks, each with the route that suits its content. */
final class SurveyPlanner {
  /** The content is surveyed in stretches of about this many bytes. */
  static final int STRETCH = 1 << 15;

  /** Fewer bytes say too little to change the route. */
  static final int MIN_SURVEYED = 1 << 13;

  /** The distance is that of a copy. */
  record SurveyBlock(SurveyRoute route, int length, int distance) {}

  private record Call(int position, int length, int lastDistance) {}

  /** The calls that the writer planned and this planner has not, which most readers never need. */
  private final List<Call> decoded = new ArrayList<>();

  private final SegmentHistory history;
  private final CopyFinder copies;
  private final TokenModels tokens;

  /** The next copy of the present call. */
  private Copy copy = new Copy(0, 0, 0);

  SurveyPlanner(SegmentHistory history, TokenModels tokens) {
    this.history = history;
    this.tokens = tokens;
    copies = new CopyFinder(history);
  }

  /** Notes a call that is about to be decoded, and so needs no plan. */
  void skip(int length, int lastDistance) {
    decoded.add(new Call(history.length(), length, lastDistance));
  }

  /** Begins a call, whose bytes the history already ends with. */
  void start(byte[] data, int from, int to, int lastDistance) {
    for (Call call : decoded) {
      copies.repeatSearches(call.position(), call.length(), call.lastDistance());
    }
    decoded.clear();
    copy = copies.find(data, from, to, history.length() - to, lastDistance);
  }

  /** Takes the next copy, or else as many stretches before it as have one route. */
  SurveyBlock next(byte[] data, int from, int to, SurveyRoute before, int lastDistance) {
    if (copy.end() <= from) {
      copy = copies.find(data, from, to, history.length() - to, lastDistance);
    }
    if (copy.start() == from) {
      return new SurveyBlock(SurveyRoute.COPY, copy.end() - from, copy.distance());
    }
    boolean first = history.length() == to - from;
    int end = stretchEnd(data, from, copy.start());
    SurveyRoute route = survey(data, from, end, before);
    if (route == SurveyRoute.BYTES && startsProse(data, from, first)) {
      route = SurveyRoute.WORDS;
    }
    while (end < copy.start()) {
      int next = stretchEnd(data, end, copy.start());
      if (survey(data, end, next, route) != route
          || (route == SurveyRoute.BYTES && startsProse(data, end, false))) {
        break;
      }
      end = next;
    }
    return new SurveyBlock(route, end - from, 0);
  }

  /** Returns the route for some bytes that follow another. It never changes to words. */
  static SurveyRoute survey(byte[] data, int from, int to, SurveyRoute before) {
    if (to - from < MIN_SURVEYED) {
      return before;
    }
    Dialect dialect = DialectSurvey.dialectOf(data, from, to, before.dialect());
    if (dialect != null) {
      return SurveyRoute.of(dialect);
    }
    return before == SurveyRoute.WORDS && ProseSurvey.mayStillBeProse(data, from, to)
        ? before
        : SurveyRoute.BYTES;
  }

  /** Words must have a long way to go, so all the bytes up to the next copy have a say. */
  private boolean startsProse(byte[] data, int from, boolean first) {
    return tokens.allowWords()
        && (first
            ? ProseSurvey.looksLikeProse(data, from, copy.start())
            : ProseSurvey.isPlainProse(data, from, copy.start()));
  }

  /** A stretch ends with a line if one ends soon enough, and leaves no sliver behind it. */
  static int stretchEnd(byte[] data, int from, int to) {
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
