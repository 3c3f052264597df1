package org.deplump.model.writer;

import java.util.List;
import java.util.function.LongUnaryOperator;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.core.Effort;
import org.deplump.model.writer.Precedents.Look;
import org.deplump.model.writer.Precedents.Precedent;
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

  /** Data whose profile is this near to the last kind's needs no contest of its own. */
  private static final double AKIN = 0.2;

  /** Where too little was in sight for a contest, it looks again after so many bytes. */
  private static final int CONTEST_DELAY = 1 << 18;

  /** Plans take no longer a run of data for which they have stood no contest. */
  private static final int MAX_PASSING = 3 << 18;

  private final SampleCoder coder;
  private final SchemeKeeper schemes;
  private final boolean allowsWords;

  private final Audit audit = new Audit();
  private final Precedents precedents = new Precedents();

  private Choice choice = Choice.BYTES;
  private boolean isFirst = true;

  /** Where the last stretch began whose kind had had its contest. */
  private int contestedAt;

  /** Whether the next trial owes nothing to the choice in force. */
  private boolean isInDoubt;

  RoutePlanner(SampleCoder coder, Effort effort, LongUnaryOperator budget) {
    this.coder = coder;
    schemes = new SchemeKeeper(coder, effort, budget);
    // The most thorough level codes prose better by the byte.
    allowsWords = !effort.isThorough();
  }

  /** Adds to a plan the blocks of the first {@code length} bytes at hand. */
  void plan(Sample atHand, Outlook outlook, int length, List<Block> plan) {
    byte[] data = atHand.data();
    int start = atHand.from();
    int to = start + length;
    for (int at = start, end; at < to; at = end) {
      end = stretchEnd(data, at, to);
      Choice before = choice;
      if (end - at >= MIN_JUDGED) {
        review(
            new Sample(data, at, end),
            new Sample(data, at, atHand.to()),
            outlook.after(at - atHand.from()));
      }
      if (at > start && !choice.isSameAs(before)) {
        plan.add(block(before, outlook.after(start - atHand.from()), new Sample(data, start, at)));
        start = at;
      }
      coder.earn(end - at);
      schemes.earn(end - at);
    }
    plan.add(block(choice, outlook.after(start - atHand.from()), new Sample(data, start, to)));
  }

  /** Drops what the last call's blocks held. */
  void startCall() {
    schemes.startCall();
  }

  /** Takes what a call cost, with which the history ends. */
  void spent(SegmentHistory history, int callBytes, double bits) {
    if (!choice.cutsFields()) {
      audit.reset();
    } else if (audit.doubts(history, callBytes, bits)) {
      precedents.overrule(choice);
      isInDoubt = true;
    }
  }

  private Block block(Choice chosen, Outlook outlook, Sample bytes) {
    return chosen.route() == Route.PLANNED
        ? schemes.block(chosen, outlook, bytes)
        : chosen.block(bytes.length());
  }

  /** Reconsiders the choice for a stretch, which is the start of all the bytes at hand. */
  void review(Sample stretch, Sample atHand, Outlook outlook) {
    Look look = new Look(stretch);
    Precedent precedent = precedents.recall(look);
    if (look.profile.isBinary()) {
      choice = Choice.BYTES;
    } else if (precedent != null && precedent.choice.cutsFields()) {
      choice = follow(precedent, outlook);
    } else if (isProse(stretch, atHand)) {
      choice = Choice.WORDS;
    } else {
      choice =
          precedent == null ? chooseAnew(stretch, atHand, outlook) : follow(precedent, outlook);
    }
    isFirst = false;
  }

  /** Returns a precedent's choice, which may first have to stand a contest with plans. */
  private Choice follow(Precedent precedent, Outlook outlook) {
    if (outlook.position() >= precedent.contestAt) {
      precedent.contestAt = outlook.position() + CONTEST_DELAY;
      if (schemes.isInSight(outlook)) {
        if (!schemes.canAffordKind()) {
          return precedent.choice;
        }
        precedent.contestAt = Precedent.NEVER;
        precedent.choice = schemes.contest(outlook, precedent.choice);
      }
    }
    if (precedent.contestAt != Precedent.NEVER) {
      return inPassing(precedent.choice, outlook);
    }
    contestedAt = outlook.position();
    return precedent.choice;
  }

  /** A short stretch of other fields is not worth all that the planned model has learned. */
  private Choice inPassing(Choice next, Outlook outlook) {
    boolean isShort = outlook.position() - contestedAt < MAX_PASSING;
    return isShort && choice.route() == Route.PLANNED && next.route() == Route.FIELDS
        ? next.planned()
        : next;
  }

  private Choice chooseAnew(Sample stretch, Sample atHand, Outlook outlook) {
    // A trial is judged on its second half, which is past any change within the stretch.
    Sample head = atHand.first(Trial.SHORT_SAMPLE);
    Look look = new Look(head.after(head.length() / 2));
    Precedent last = precedents.latest();
    Precedent coming = precedents.recall(look);
    if (coming != null && coming.choice.isSameAs(choice) && choice.cutsFields()) {
      // The stretch is an island, such as one very long line.
      return choice;
    } else if (coming != null
        || head.length() < Trial.SHORT_SAMPLE / 2
        || !(isInDoubt || coder.canAfford())) {
      return inPassing(untried(stretch), outlook);
    }
    Sample lines = atHand.fromLineStart();
    Choice tried = isInDoubt ? Trial.runAfresh(coder, lines) : Trial.run(coder, lines, choice);
    Precedent precedent = new Precedent(look, tried);
    if (last != null && !isInDoubt && inheritsContest(precedent, last)) {
      precedent.choice = last.choice.route() == Route.PLANNED ? tried.planned() : tried;
      precedent.contestAt = Precedent.NEVER;
    }
    if (isInDoubt && choice.route() == Route.PLANNED && tried.planned().isSameAs(choice)) {
      // A contest that the plans won would only make them start again.
      precedent.choice = tried.cutsFields() ? choice : tried;
      precedent.contestAt = tried.cutsFields() ? Precedent.NEVER : 0;
    }
    isInDoubt = false;
    precedents.add(precedent);
    return follow(precedent, outlook);
  }

  private static boolean inheritsContest(Precedent next, Precedent last) {
    return last.contestAt == Precedent.NEVER
        && last.choice.syntax() == next.choice.syntax()
        && last.choice.cutsFields() == next.choice.cutsFields()
        && last.look.profile.distance(next.look.profile) < AKIN;
  }

  /** Goes by the look of the data, and keeps the present cut if that is for the same syntax. */
  private Choice untried(Sample stretch) {
    List<Cut> cuts = SyntaxSurvey.cutsFor(stretch.data(), stretch.from(), stretch.to());
    Syntax syntax = syntaxOf(stretch);
    if (choice.cutsFields() && cuts.contains(choice.syntax())) {
      return choice;
    }
    return syntax == null ? Choice.BYTES : new Choice(Route.FIELDS, syntax);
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
