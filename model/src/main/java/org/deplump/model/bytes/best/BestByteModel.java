package org.deplump.model.bytes.best;

import org.deplump.arith.Coder;
import org.deplump.model.bytes.context.MatchModel;
import org.deplump.model.bytes.context.MatchedHistory;
import org.deplump.model.bytes.context.MissRate;
import org.deplump.model.bytes.memoizer.Memoizer;
import org.deplump.model.shared.core.ByteModel;

/**
 * Finds each byte by yes-or-no questions: first about the memoizer's favourites, for as long as one
 * stands out, and then about the bits. Text takes about three questions a byte in place of eight,
 * so the {@link AnswerCoder} that gives their odds has time for many contexts.
 */
public final class BestByteModel implements ByteModel<BestByteModel> {
  /** The largest {@code shrink}. */
  public static final int MAX_SHRINK = 12;

  // The tree's depth cap: at first, once time is short, and where long contexts seldom help.
  private static final int DEPTH = 16;
  private static final int LATER_DEPTH = 10;
  private static final int THRIFTY_DEPTH = 7;

  private static final int ARENA_INTS = 5 << 24;

  /** Leaves room for a few symbols; see {@link Memoizer#ROOM_FOR_SYMBOL}. */
  private static final int MIN_ARENA_INTS = 1 << 15;

  // The logs of the most cells in each table.
  private static final int MATCH_BITS = 22;
  private static final int FOLLOWER_BITS = 24;
  private static final int TALLY_BITS = 22;

  /** Bounds the parts that do not grow, with every row of the network. */
  private static final long FIXED_BYTES = 2 << 20;

  /** Nodes above these few are mostly in the cache already. */
  private static final int PREFETCHED_NODES = 3;

  /** After this many refusals, the bits are asked about whatever the shares. */
  private static final int MAX_FAVOURITES = 12;

  private final Memoizer memoizer;
  private final ByteCandidates candidates;
  private final MatchedHistory repeats;
  private final MatchModel matcher;
  private final SoftBreakModel wrapping = new SoftBreakModel();
  private final ContextSet clues;
  private final ContextBudget budget = new ContextBudget();
  private final MissRate thrift = new MissRate();
  private final Question question = new Question();
  private final AnswerCoder jury;
  private boolean started;

  /**
   * Starts with nothing seen.
   *
   * @param shrink 0 for full size, or up to {@link #MAX_SHRINK}: each step halves the tree and the
   *     tables
   */
  public BestByteModel(int shrink) {
    memoizer = new Memoizer(DEPTH, arenaInts(shrink));
    candidates = new ByteCandidates(memoizer);
    repeats = new MatchedHistory(MATCH_BITS - shrink);
    matcher = repeats.matcher();
    clues = new ContextSet(repeats.history());
    jury = new AnswerCoder(clues, matcher, budget, FOLLOWER_BITS - shrink, TALLY_BITS - shrink);
  }

  /** Bounds all that a model allocates for {@code inputBytes} of any content, in bytes. */
  public static long memoryNeeded(long inputBytes, int shrink) {
    // The memoizer never learns the last byte.
    return FIXED_BYTES
        + Memoizer.memoryNeeded(Math.max(0, inputBytes - 1), arenaInts(shrink))
        + MatchedHistory.memoryNeeded(inputBytes, MATCH_BITS - shrink)
        + RecentFollowers.memoryNeeded(inputBytes, FOLLOWER_BITS - shrink)
        + AnswerHistories.memoryNeeded(inputBytes, TALLY_BITS - shrink);
  }

  @Override
  public void reserve(long inputBytes) {
    matcher.reserve(inputBytes);
    jury.reserve(inputBytes);
  }

  @Override
  public int code(Coder coder, int symbol) {
    int softBreak = wrapping.softBreak();
    if (softBreak == SoftBreakModel.NONE) {
      symbol = codeUnwrapped(coder, symbol);
    } else if (wrapping.isAfterBlank()) {
      boolean breaks = wrapping.codeBreak(coder, symbol == softBreak);
      symbol = breaks ? softBreak : codeUnwrapped(coder, symbol);
    } else {
      boolean breaks = symbol == softBreak;
      symbol = codeUnwrapped(coder, breaks ? ' ' : symbol);
      symbol = symbol == ' ' && wrapping.codeBreak(coder, breaks) ? softBreak : symbol;
    }
    wrapping.append(symbol);
    return symbol;
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    return repeats.codeNoise(coder, symbol);
  }

  @Override
  public void resetTo(BestByteModel original) {
    memoizer.resetTo(original.memoizer);
    repeats.resetTo(original.repeats);
    wrapping.resetTo(original.wrapping);
    clues.resetTo(original.clues);
    budget.resetTo(original.budget);
    thrift.resetTo(original.thrift);
    jury.resetTo(original.jury);
    started = original.started;
  }

  private static int arenaInts(int shrink) {
    if (shrink < 0 || shrink > MAX_SHRINK) {
      throw new IllegalArgumentException("shrink " + shrink + " is not 0 to " + MAX_SHRINK);
    }
    return Math.max(ARENA_INTS >> shrink, MIN_ARENA_INTS);
  }

  /** Codes a byte of the sequence in which soft breaks are spaces. */
  private int codeUnwrapped(Coder coder, int symbol) {
    clues.gather(matcher.predicted(), wrapping.room());
    jury.summon();
    if (started) {
      teachMemoizer();
    }
    started = true;
    candidates.start(budget.care(clues.isText()).negligibleMass());
    jury.startByte();
    int favourite = candidates.favourite();
    symbol = sift(coder, symbol);
    learn(symbol, symbol == favourite ? 0 : 1);
    return symbol;
  }

  private int sift(Coder coder, int symbol) {
    float leastShare = budget.care(clues.isText()).leastShare();
    for (int rank = 0; rank < MAX_FAVOURITES && candidates.weighFavourite() > leastShare; rank++) {
      question.askSymbol(candidates.favourite(), rank);
      if (ask(coder, symbol) == 1) {
        return candidates.favourite();
      }
      candidates.refuseFavourite();
    }
    candidates.startHighNibble();
    int high = spellNibble(coder, symbol, Question.HIGH_NIBBLE);
    candidates.startLowNibble(high);
    return high << 4 | spellNibble(coder, symbol, high);
  }

  /** Codes the nibble that follows {@code high}, or {@link Question#HIGH_NIBBLE} itself. */
  private int spellNibble(Coder coder, int symbol, int high) {
    int prefix = 1;
    while (prefix <= 0xF) {
      candidates.weighBit(prefix);
      question.askBit(high, prefix);
      prefix = 2 * prefix + ask(coder, symbol);
    }
    return prefix & 0xF;
  }

  private int ask(Coder coder, int symbol) {
    question.setOdds(candidates.yesMass(), candidates.noMass());
    return jury.code(coder, question, symbol);
  }

  private void learn(int symbol, int missed) {
    repeats.append(symbol);
    thrift.count(symbol, missed);
    jury.endByte(symbol);
    clues.append(symbol);
    budget.endByte(clues.isText());
    matcher.follow(symbol);
  }

  /** The memoizer learns a byte late, so that its waits for memory overlap with the jury's. */
  private void teachMemoizer() {
    if (!budget.isGenerous()) {
      memoizer.tree().lowerDepthCap(thrift.isNeeded() ? THRIFTY_DEPTH : LATER_DEPTH);
    }
    memoizer.tree().prefetchPath(clues.lastByte(), PREFETCHED_NODES);
    memoizer.update(clues.lastByte());
    memoizer.tree().prefetchEdges();
  }
}
