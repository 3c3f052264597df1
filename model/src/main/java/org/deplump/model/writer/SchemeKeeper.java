package org.deplump.model.writer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.writer.cut.LineSurvey;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.PlannedCut;
import org.deplump.model.writer.pages.PlannedWriter;
import org.deplump.model.writer.pages.Scheme;
import org.deplump.model.writer.planning.CostWatch;
import org.deplump.model.writer.planning.Planner;
import org.deplump.model.writer.planning.Planner.Diligence;
import org.jspecify.annotations.Nullable;

/**
 * Holds the scheme that planned blocks are coded under, and has it planned again when it must be.
 */
final class SchemeKeeper {
  /** Plans learn more slowly than the adaptive models, so fewer bytes of a kind get none. */
  private static final int MIN_BYTES = 3 << 18;

  /** A contest that is left open is held again on a sample this many times as long. */
  private static final int LONG_CONTEST = 3;

  /** While the bytes in sight are gathered, they are held so many times. */
  private static final long SIGHT_COPIES = 3;

  /** A sample ends where the data's profile is this far from its start's. */
  private static final double APART = 0.15;

  /** Costs are reviewed after so many bytes. */
  private static final int PERIOD = 1 << 17;

  /** Planners may at first try so many times their diligence's cases. */
  private static final int FIRST_PLANS = 2;

  /** Past the first two, one more kind of data may be planned for so many bytes of input. */
  private static final int INPUT_PER_KIND = 3 << 20;

  /** Of a table with shorter cells, less than all that is in sight is sampled. */
  private static final int BYTES_PER_STEP = 4;

  /** Sorting this many steps of a sample takes as long as all the trials of one case. */
  private static final int STEPS_PER_CASE = 32;

  private static final int SEGMENT_BYTES = 1 << 24;

  private final SampleCoder coder;
  private final PlanTerms terms;
  private final SpellingWatch spelling;
  private final Bounds bounds;
  private final int sightBytes;
  private final LongUnaryOperator budget;

  /** That of the whole writer, so what it holds depends on the input alone. */
  private final MemoryAccount memory = MemoryAccount.current();

  private final MemoryAccount callMemory = memory.part();
  private @Nullable Kept kept;

  /** How many more cases may be tried. A planner that has begun may overdraw it. */
  private long allowance;

  /** In bytes of input. */
  private long kindCredit = 2L * INPUT_PER_KIND;

  private int unreviewed;

  /** A scheme with what belongs to it. */
  private static final class Kept {
    final MemoryAccount memory;
    final Scheme scheme;
    final CostWatch watch;
    final Choice choice;
    final ByteProfile profile;
    final PlanTerms terms;

    Kept(Bounds bounds, Choice choice, byte[] sight, PlanTerms terms, MemoryAccount whole) {
      memory = whole.part();
      scheme = new Scheme(bounds, memory);
      watch = new CostWatch(scheme, bounds);
      this.choice = choice;
      profile = new ByteProfile(sight, 0, Math.min(sight.length, PERIOD));
      this.terms = terms;
    }

    boolean isLike(Kept other) {
      return choice.isSameAs(other.choice) && profile.distance(other.profile) <= Precedents.CHANGE;
    }
  }

  /** Takes the writer's bound on memory for each length, which it keeps the plans within. */
  SchemeKeeper(SampleCoder coder, Effort effort, LongUnaryOperator budget) {
    this.budget = budget;
    this.coder = coder;
    terms = PlanTerms.of(effort);
    spelling = new SpellingWatch(terms);
    bounds = Bounds.of(effort);
    sightBytes = PlanTerms.sightBytes(effort);
  }

  boolean canAffordKind() {
    return kindCredit >= INPUT_PER_KIND;
  }

  /** Tells whether there is enough of the data in sight for a contest. */
  boolean isInSight(Outlook outlook) {
    return sightBytes > 0
        && outlook.knownBytes() - outlook.primedBytes() > LeanStart.BYTES
        && room(outlook) >= memoryToContest()
        && outlook.sample(MIN_BYTES, MIN_BYTES, APART).length
            >= lengthIn(outlook, MIN_BYTES) * 7 / 8;
  }

  /** Returns a choice of plans if they win against an adaptive one, and otherwise that one. */
  Choice contest(Outlook outlook, Choice rival) {
    byte[] sight = sightFrom(outlook);
    if (sight.length < Trial.SHORT_SAMPLE) {
      return rival;
    }
    admitKind();
    Contest contest =
        new Contest(coder, terms, bounds, Contest.sampleOf(sight, coder.maxSample()), rival);
    Choice choice = rival.planned();
    Kept tried = plannedOn(sight, choice, outlook, terms);
    double bits = contest.enter(tried.scheme, choice.cut());
    if (!contest.isClearWin() && rival.finer() != rival.cut()) {
      Kept finer = plannedOn(sight, rival.plannedFiner(), outlook, terms);
      boolean isBetter = contest.enter(finer.scheme, rival.finer()) < bits;
      (isBetter ? tried : finer).memory.clear();
      tried = isBetter ? finer : tried;
      choice = isBetter ? rival.plannedFiner() : choice;
    }
    if (contest.isAllButFree()) {
      // Here one lucky plan halves the size. So that no level loses to a lower, all plan alike.
      tried.memory.clear();
      allowance = (long) FIRST_PLANS * PlanTerms.DEFAULT.diligence.cases();
      tried =
          plannedOn(
              Arrays.copyOf(sight, Math.min(sight.length, MIN_BYTES)),
              choice,
              outlook,
              PlanTerms.DEFAULT);
      contest.enter(tried.scheme, choice.cut());
    }
    if (contest.isOpen()) {
      byte[] text = Arrays.copyOf(sight, Math.min(sight.length, LONG_CONTEST * coder.maxSample()));
      contest = new Contest(coder, terms, bounds, text, rival);
      contest.enter(tried.scheme, choice.cut());
    }
    if (!contest.isWonBy(tried.scheme, choice.cut())) {
      tried.memory.clear();
      return rival;
    }
    if (kept != null && kept.isLike(tried)) {
      // Another scheme would make the model start again.
      tried.memory.clear();
      return choice;
    }
    spelling.begin(tried.scheme, contest.spelledRatio(), contest.misjudgedSpelling());
    tried.scheme.clearAccounts();
    adopt(tried);
    return choice;
  }

  /** Returns a block of a choice of plans. */
  Block block(Choice choice, Outlook outlook, Sample bytes) {
    Kept present = kept;
    if (present == null
        || (present.choice.syntax() != choice.syntax() && isOutlived(present, outlook))) {
      admitKind();
      present = plannedOn(sightFrom(outlook), choice, outlook, terms);
      adopt(present);
    }
    Fields fields = present.scheme.cut(choice.cut(), outlook.around(bytes), callMemory);
    if (bytes.length() >= PERIOD / 2) {
      review(present, fields, outlook);
    } else if (unreviewed >= 2 * PERIOD) {
      // A short block, such as a flush makes, is too little to plan from. What came last stands in.
      byte[] past = outlook.sample(2 * PERIOD, 2 * PERIOD, APART);
      review(
          present, present.scheme.cutSample(choice.cut(), past, past.length, callMemory), outlook);
    }
    unreviewed += bytes.length();
    return Block.planned(bytes.length(), new PlannedCut(present.scheme, fields));
  }

  /** A stack trace may look like a table, and is no reason to drop the scheme of its log. */
  private boolean isOutlived(Kept present, Outlook outlook) {
    if (!canAffordKind() || !isInSight(outlook)) {
      return false;
    }
    byte[] ahead = outlook.sample(MIN_BYTES, MIN_BYTES, APART);
    int last = Math.max(0, ahead.length - RoutePlanner.STRETCH);
    return LineSurvey.syntaxOf(ahead, last, ahead.length) != present.choice.syntax();
  }

  /** Drops what the last call's blocks held. */
  void startCall() {
    callMemory.clear();
  }

  /** Takes how many more bytes of input there have been. */
  void earn(int inputBytes) {
    kindCredit += inputBytes;
    allowance += inputBytes / (kept == null ? terms : kept.terms).inputPerCase;
  }

  private void admitKind() {
    kindCredit -= INPUT_PER_KIND;
    allowance = Math.max(allowance, (long) FIRST_PLANS * terms.diligence.cases());
  }

  /** Has those columns planned again that are new, or whose cost has moved. */
  private void review(Kept present, Fields fields, Outlook outlook) {
    BitSet wanted = present.watch.newcomersIn(fields);
    if (unreviewed >= PERIOD) {
      unreviewed = 0;
      spelling.review(present.scheme);
      wanted.or(present.watch.review(allowance > present.terms.diligence.cases() / 2));
    }
    if (!wanted.isEmpty() && allowance > 0 && fields.steps() <= stepsWithin(outlook)) {
      plan(
          present, fields, present.terms.diligence.halved(), growthAt(outlook, 8 * PERIOD), wanted);
    }
  }

  /** Returns what plans would have to code of the data in sight, which is all but its copies. */
  private byte[] sightFrom(Outlook outlook) {
    MemoryAccount sighting = memory.part();
    sighting.charge(SIGHT_COPIES * sightBytes + RepeatFinder.BYTES);
    byte[] text = outlook.sample(MIN_BYTES, sightBytes, APART);
    SegmentHistory history = new SegmentHistory();
    history.append(text, 0, text.length);
    List<Repeat> copies = new RepeatFinder(history).findAll(text, 0, text.length, 0, 0);
    Sample rest = new Sample(text, 0, text.length).without(copies);
    sighting.clear();
    return copies.isEmpty() ? text : Arrays.copyOf(rest.data(), rest.length());
  }

  private void adopt(Kept next) {
    if (kept != null) {
      kept.memory.clear();
    }
    kept = next;
    unreviewed = 0;
  }

  private Kept plannedOn(byte[] sight, Choice choice, Outlook outlook, PlanTerms under) {
    Kept planned = new Kept(bounds, choice, sight, under, memory);
    MemoryAccount cutting = memory.part();
    cutting.charge(sight.length);
    Fields fields =
        planned.scheme.cutSample(
            choice.cut(),
            sight,
            (int) Math.max(1, Math.min(sightBytes / BYTES_PER_STEP, stepsWithin(outlook))),
            cutting);
    BitSet all = new BitSet();
    all.set(0, planned.scheme.columns());
    plan(planned, fields, under.diligence, growthAt(outlook, sight.length), all);
    cutting.clear();
    return planned;
  }

  private void plan(Kept planned, Fields fields, Diligence diligence, int growth, BitSet columns) {
    MemoryAccount planning = memory.part();
    Planner planner =
        new Planner(planned.scheme, planned.watch, fields, bounds, diligence, growth, planning);
    int cases = planner.plan(columns);
    allowance -= cases + fields.steps() / STEPS_PER_CASE;
    planning.clear();
  }

  /**
   * Returns how much more the writer may hold, in bytes. Real data leaves most of its bound free.
   */
  private long room(Outlook outlook) {
    return budget.applyAsLong(outlook.knownBytes()) - memory.held();
  }

  private long stepsWithin(Outlook outlook) {
    return Planner.stepsWithin(room(outlook), terms.diligence);
  }

  private long memoryToContest() {
    long planned =
        PlannedWriter.memoryAtRest(bounds) + PlannedWriter.memoryToCode(bounds, coder.maxSample());
    return 2L * sightBytes + coder.memoryBeside(planned);
  }

  private static int growthAt(Outlook outlook, int sampleBytes) {
    return Math.max(1, (SEGMENT_BYTES - outlook.position()) / Math.max(1, sampleBytes));
  }

  private static int lengthIn(Outlook outlook, int bytes) {
    return outlook.order() == null ? bytes : bytes / 2;
  }
}
